"""Questions about rules and ships that take more than one evaluation."""
