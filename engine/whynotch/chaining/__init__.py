"""Forward chaining: plan the steps for a case, match them, and say what is wrong."""
