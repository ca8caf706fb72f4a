"""The kinds that are built on a ring of pins: the cycloid drive, the gerotor, the screw motor and the Wankel engine."""
