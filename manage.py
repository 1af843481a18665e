#!/usr/bin/env python3
"""Openbell's entry point in a checkout. Even an old Python can read it, to say so."""

import sys

NEEDED = (3, 11)

if __name__ == "__main__":
    if sys.version_info < NEEDED:
        found = "Python " + sys.version.split()[0] + " (" + sys.executable + ")"
        sys.exit("Openbell needs Python 3.11 or later, from python.org. This is " + found + ".")

    from sandbox.bootstrap import ensure_dependencies

    ensure_dependencies()

    from sandbox.cli import main

    main()
