"""What the Python tests, the C test runner and the demo share."""
