// The trading screen. Each part watches the store and draws itself.

import { PriceChart } from "../chart.js";
import { socket } from "../connection.js";
import { byId } from "../dom.js";
import { benchmark, state, watch } from "./store.js";
import "./banners.js";
import "./dealer.js";
import "./depth.js";
import "./figures.js";
import "./keys.js";
import "./orders.js";
import "./portfolio.js";
import "./tape.js";
import "./unwind.js";

const chart = new PriceChart(byId("chart"), socket);
watch(["symbol", "market"], () => chart.show(state.symbol));
watch(["goal"], () => chart.measureAgainst(benchmark()));
