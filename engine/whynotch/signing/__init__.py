"""Keys, sign-offs, and who may give them, in OpenSSH's formats."""
