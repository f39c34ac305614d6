"""Roll in a beam storm, in one degree of freedom, by records in the time domain."""
