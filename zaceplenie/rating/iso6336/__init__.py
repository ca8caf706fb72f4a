"""ISO 6336, *Calculation of load capacity of spur and helical gears*, in the editions of 2019 and 2006."""
