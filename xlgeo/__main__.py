"""`python -m xlgeo` is the `xlgeo` command."""

from xlgeo.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
