// Draws a drill's frames. The server sends only the first until she has picked.

import { showFrames } from "./frames.js";

const data = document.getElementById("drill-data");
if (data) showFrames(document.getElementById("drill-frames"), JSON.parse(data.textContent), { play: true });
