"""Times the whole roll study on two cores, marks included, with nothing cached."""

from dutch_study import time_study

if __name__ == "__main__":
    time_study("roll-study", 60)
