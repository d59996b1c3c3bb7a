"""One file for each measure of accuracy, with a function `measure(data)` that prints it."""
