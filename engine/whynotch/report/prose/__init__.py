"""The parts of a record that several sections or answers speak of, each read and worded in one place."""
