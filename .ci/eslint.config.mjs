// ESLint's recommended rules, on every script but those that the first release already had.

import { readFileSync } from "node:fs";
import js from "@eslint/js";
import globals from "globals";

const older = readFileSync(new URL("older-scripts.txt", import.meta.url), "utf8").split("\n");

export default [
  { ignores: older.filter(Boolean) },
  js.configs.recommended,
  { languageOptions: { globals: globals.browser } },
];
