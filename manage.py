#!/usr/bin/env python3
"""Openbell's entry point in a checkout."""

if __name__ == "__main__":
    from sandbox.cli import main

    main()
