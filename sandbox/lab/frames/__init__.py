"""Frames: small pictures of the book around one command, made from its recorded events."""

from sandbox.lab.frames.picture import Frame as Frame
from sandbox.lab.frames.scenarios import scenario_frames as scenario_frames
