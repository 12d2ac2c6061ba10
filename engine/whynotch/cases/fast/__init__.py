"""Read many plain cases quickly. Whatever is unusual goes back to the full reader."""
