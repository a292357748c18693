"""What would make it pass: the limiting value of one input, found by running the rules on trial values."""
