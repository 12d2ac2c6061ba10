"""Charts and graphs, laid out once as shapes that each form can draw."""
