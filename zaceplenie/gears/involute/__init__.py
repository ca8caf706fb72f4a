"""The closed-form tooth: what a plain rack or shaper is known to cut, for any number of shifts at once."""
