# Two equal elliptical gears, each turning about a focus.
version: 1
kind: noncircular
eccentricity: 0.3
teeth: 27
center_distance: 80
bore_diameter: 10
