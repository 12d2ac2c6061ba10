"""`python -m whynotch`, for machines where the command is not on the path."""

from whynotch.cli.main import main

if __name__ == "__main__":
    main()
