# ISO 6336-3 / DIN 3990 method B figures from outside this project, in mm, N·m, MPa and degrees.
# `pairs`: run with GEARpie (github.com/cfernandesFEUP/GEARpie at cb30c91), the tangential force taken on the
# reference circle; lists are [pinion, wheel]. `tip_loads`: run with din3990 (github.com/hanslhansl/din3990 at 5024995).
# All are cut by a 20 degree rack of addendum 1.25 and tip radius rho.
pairs:
  - {m: 4.5, z: [16, 24], x: [0.1817, 0.1715], rho: 0.375, b: 14, torque_1_Nm: 200, d_hpstc: [76.2476, 112.68605], s_Fn: [8.90646, 9.39783], h_Fe: [5.05815, 5.27652], rho_F: [2.32057, 2.26483], Y_F: [1.68872, 1.58308], Y_S: [1.85142, 1.91654], sigma_F0: [275.7095, 267.55255]}
  - {m: 2, z: [30, 30], x: [0, 0], rho: 0.375, b: 15, torque_1_Nm: 30, d_hpstc: [60.73012, 60.73012], s_Fn: [4.13104, 4.13104], h_Fe: [2.00653, 2.00653], rho_F: [1.09153, 1.09153], Y_F: [1.41901, 1.41901], Y_S: [1.9304, 1.9304], sigma_F0: [91.30858, 91.30858]}
  - {m: 1, z: [20, 50], x: [0, 0], rho: 0.375, b: 10, torque_1_Nm: 5, d_hpstc: [20.25914, 50.46243], s_Fn: [1.94404, 2.17124], h_Fe: [0.97355, 1.04178], rho_F: [0.56993, 0.51023], Y_F: [1.56688, 1.32762], Y_S: [1.82978, 2.03859], sigma_F0: [143.35242, 135.32391]}
  - {m: 1, z: [20, 50], x: [0.3, 0.3], rho: 0.375, b: 10, torque_1_Nm: 5, d_hpstc: [20.98488, 51.2347], s_Fn: [2.10893, 2.25037], h_Fe: [1.01231, 1.13129], rho_F: [0.47155, 0.4391], Y_F: [1.34284, 1.32241], Y_S: [2.08256, 2.1709], sigma_F0: [139.82805, 143.54083]}
tip_loads:
  - {z: 10, x: 0, rho: 0.38, s_Fn: 1.61838, h_Fa: 1.95349, rho_F: 0.60298, alpha_Fan_deg: 35.65069, Y_Fa: 3.86976, Y_Sa: 1.40785}
  - {z: 20, x: 0, rho: 0.38, s_Fn: 1.94376, h_Fa: 1.90569, rho_F: 0.57298, alpha_Fan_deg: 29.51154, Y_Fa: 2.80271, Y_Sa: 1.55212}
  - {z: 50, x: 0.3, rho: 0.38, s_Fn: 2.24972, h_Fa: 1.91272, rho_F: 0.44306, alpha_Fan_deg: 25.93293, Y_Fa: 2.17005, Y_Sa: 1.81592}
  - {z: 40, x: -0.3, rho: 0.25, s_Fn: 2.01689, h_Fa: 1.91338, rho_F: 0.54641, alpha_Fan_deg: 23.66032, Y_Fa: 2.75087, Y_Sa: 1.60178}
