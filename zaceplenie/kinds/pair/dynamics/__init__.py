"""The tooth loads of a pair at rest and at speed, from its real teeth."""
