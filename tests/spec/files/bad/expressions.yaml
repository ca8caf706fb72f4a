version: 1
kind: gear
parameters: {alpha: 20}
module: 9^9^9
teeth: __import__('os')
shift: 1/0
pressure_angle: alpah
# expect 4:9 not_a_number overflows
# expect 5:8 expression no function
# expect 6:8 not_a_number divides by zero
# expect 7:17 unknown_name Did you mean `alpha`?
