// The instructor's console: one connection, shared by its parts.

import { byId } from "../markets/dom.js";
import { MarketSocket } from "../markets/socket.js";
import { showBooks } from "./console/books.js";
import { showDay } from "./console/day.js";
import { showGlance } from "./console/glance.js";
import { showMeetings } from "./console/meetings.js";
import { showRoom } from "./console/room.js";
import { followShowing } from "./console/showing.js";
import { showStudents } from "./console/students.js";
import { showPoll } from "./questions/console.js";

const socket = new MarketSocket(byId("console").dataset.code, { as: "instructor" });
for (const show of [showDay, showPoll, showGlance, showBooks, showStudents, showMeetings, showRoom, followShowing]) show(socket);
socket.open();
