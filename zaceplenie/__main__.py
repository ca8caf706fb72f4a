"""`python -m zaceplenie` is the command line."""

from zaceplenie.cli import main

if __name__ == "__main__":
    main()
