"""Cams and rotors, each a tool and a motion."""
