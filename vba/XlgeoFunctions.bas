Attribute VB_Name = "XlgeoFunctions"
' Generated from the function declarations. Do not edit.
Option Explicit

Public Function GEO_NU(Optional b, Optional length, Optional d, Optional gamma, Optional gamma_above, _
        Optional phi, Optional c, Optional delta, Optional e_b, Optional e_l, Optional options)
    GEO_NU = XlgeoCall("GEO_NU", Array(b, length, d, gamma, gamma_above, phi, c, delta, e_b, e_l, options))
End Function

Public Function GEO_NU_STEPS(Optional b, Optional length, Optional d, Optional gamma, Optional gamma_above, _
        Optional phi, Optional c, Optional delta, Optional e_b, Optional e_l, Optional options)
    GEO_NU_STEPS = XlgeoCall("GEO_NU_STEPS", Array(b, length, d, gamma, gamma_above, phi, c, delta, e_b, e_l, options))
End Function

Public Function GEO_N_FACTORS(Optional phi, Optional delta, Optional options)
    GEO_N_FACTORS = XlgeoCall("GEO_N_FACTORS", Array(phi, delta, options))
End Function

Public Function GEO_NU_ROCK(Optional b, Optional length, Optional rc, Optional e_b, Optional e_l, Optional options)
    GEO_NU_ROCK = XlgeoCall("GEO_NU_ROCK", Array(b, length, rc, e_b, e_l, options))
End Function

Public Function GEO_NU_ROCK_STEPS(Optional b, Optional length, Optional rc, Optional e_b, Optional e_l, Optional options)
    GEO_NU_ROCK_STEPS = XlgeoCall("GEO_NU_ROCK_STEPS", Array(b, length, rc, e_b, e_l, options))
End Function

Public Function GEO_NU_UNDRAINED(Optional b, Optional q, Optional cu, Optional f_h, Optional e_b, Optional options)
    GEO_NU_UNDRAINED = XlgeoCall("GEO_NU_UNDRAINED", Array(b, q, cu, f_h, e_b, options))
End Function

Public Function GEO_NU_UNDRAINED_STEPS(Optional b, Optional q, Optional cu, Optional f_h, Optional e_b, Optional options)
    GEO_NU_UNDRAINED_STEPS = XlgeoCall("GEO_NU_UNDRAINED_STEPS", Array(b, q, cu, f_h, e_b, options))
End Function

Public Function GEO_NU_EC7(Optional b, Optional length, Optional q, Optional gamma, Optional phi, Optional c, _
        Optional f_v, Optional f_h, Optional e_b, Optional e_l, Optional options)
    GEO_NU_EC7 = XlgeoCall("GEO_NU_EC7", Array(b, length, q, gamma, phi, c, f_v, f_h, e_b, e_l, options))
End Function

Public Function GEO_NU_EC7_STEPS(Optional b, Optional length, Optional q, Optional gamma, Optional phi, Optional c, _
        Optional f_v, Optional f_h, Optional e_b, Optional e_l, Optional options)
    GEO_NU_EC7_STEPS = XlgeoCall("GEO_NU_EC7_STEPS", Array(b, length, q, gamma, phi, c, f_v, f_h, e_b, e_l, options))
End Function

Public Function GEO_NU_TWOSIDED(Optional b, Optional gamma, Optional phi, Optional c, Optional q_front, Optional q_back, _
        Optional delta, Optional e_b, Optional options)
    GEO_NU_TWOSIDED = XlgeoCall("GEO_NU_TWOSIDED", Array(b, gamma, phi, c, q_front, q_back, delta, e_b, options))
End Function

Public Function GEO_NU_TWOSIDED_STEPS(Optional b, Optional gamma, Optional phi, Optional c, Optional q_front, Optional q_back, _
        Optional delta, Optional e_b, Optional options)
    GEO_NU_TWOSIDED_STEPS = XlgeoCall("GEO_NU_TWOSIDED_STEPS", Array(b, gamma, phi, c, q_front, q_back, delta, e_b, options))
End Function

Public Function GEO_NU_CLASSIC(Optional b, Optional length, Optional d, Optional gamma, Optional phi, Optional c, _
        Optional f_v, Optional f_h, Optional e_b, Optional e_l, Optional options)
    GEO_NU_CLASSIC = XlgeoCall("GEO_NU_CLASSIC", Array(b, length, d, gamma, phi, c, f_v, f_h, e_b, e_l, options))
End Function

Public Function GEO_NU_CLASSIC_STEPS(Optional b, Optional length, Optional d, Optional gamma, Optional phi, Optional c, _
        Optional f_v, Optional f_h, Optional e_b, Optional e_l, Optional options)
    GEO_NU_CLASSIC_STEPS = XlgeoCall("GEO_NU_CLASSIC_STEPS", Array(b, length, d, gamma, phi, c, f_v, f_h, e_b, e_l, options))
End Function

Public Function GEO_M_FACTORS(Optional phi, Optional options)
    GEO_M_FACTORS = XlgeoCall("GEO_M_FACTORS", Array(phi, options))
End Function

Public Function GEO_PCR(Optional d, Optional gamma_above, Optional phi, Optional c, Optional options)
    GEO_PCR = XlgeoCall("GEO_PCR", Array(d, gamma_above, phi, c, options))
End Function

Public Function GEO_PCR_STEPS(Optional d, Optional gamma_above, Optional phi, Optional c, Optional options)
    GEO_PCR_STEPS = XlgeoCall("GEO_PCR_STEPS", Array(d, gamma_above, phi, c, options))
End Function

Public Function GEO_R(Optional b, Optional d1, Optional gamma, Optional gamma_above, Optional phi, Optional c, _
        Optional gamma_c1, Optional gamma_c2, Optional k, Optional db, Optional options)
    GEO_R = XlgeoCall("GEO_R", Array(b, d1, gamma, gamma_above, phi, c, gamma_c1, gamma_c2, k, db, options))
End Function

Public Function GEO_R_STEPS(Optional b, Optional d1, Optional gamma, Optional gamma_above, Optional phi, Optional c, _
        Optional gamma_c1, Optional gamma_c2, Optional k, Optional db, Optional options)
    GEO_R_STEPS = XlgeoCall("GEO_R_STEPS", Array(b, d1, gamma, gamma_above, phi, c, gamma_c1, gamma_c2, k, db, options))
End Function

Public Function GEO_WEAK_LAYER(Optional b, Optional length, Optional d, Optional p, Optional z, Optional gamma_above, _
        Optional gamma, Optional phi, Optional c, Optional options)
    GEO_WEAK_LAYER = XlgeoCall("GEO_WEAK_LAYER", Array(b, length, d, p, z, gamma_above, gamma, phi, c, options))
End Function

Public Function GEO_WEAK_LAYER_STEPS(Optional b, Optional length, Optional d, Optional p, Optional z, Optional gamma_above, _
        Optional gamma, Optional phi, Optional c, Optional options)
    GEO_WEAK_LAYER_STEPS = XlgeoCall("GEO_WEAK_LAYER_STEPS", Array(b, length, d, p, z, gamma_above, gamma, phi, c, options))
End Function

Public Function GEO_KST_SLIDING(Optional f_v, Optional f_h, Optional area, Optional phi, Optional c, Optional e_a, _
        Optional e_p, Optional uplift, Optional options)
    GEO_KST_SLIDING = XlgeoCall("GEO_KST_SLIDING", Array(f_v, f_h, area, phi, c, e_a, e_p, uplift, options))
End Function

Public Function GEO_KST_SLIDING_STEPS(Optional f_v, Optional f_h, Optional area, Optional phi, Optional c, Optional e_a, _
        Optional e_p, Optional uplift, Optional options)
    GEO_KST_SLIDING_STEPS = XlgeoCall("GEO_KST_SLIDING_STEPS", Array(f_v, f_h, area, phi, c, e_a, e_p, uplift, options))
End Function

Public Function GEO_KST_OVERTURNING(Optional forces, Optional x0, Optional y0, Optional options)
    GEO_KST_OVERTURNING = XlgeoCall("GEO_KST_OVERTURNING", Array(forces, x0, y0, options))
End Function

Public Function GEO_KST_OVERTURNING_STEPS(Optional forces, Optional x0, Optional y0, Optional options)
    GEO_KST_OVERTURNING_STEPS = XlgeoCall("GEO_KST_OVERTURNING_STEPS", Array(forces, x0, y0, options))
End Function

Public Function GEO_KST_DEEP(Optional b, Optional d, Optional gamma, Optional phi, Optional c, Optional f_v, _
        Optional a, Optional weight, Optional a0, Optional e_a, Optional l_a, Optional options)
    GEO_KST_DEEP = XlgeoCall("GEO_KST_DEEP", Array(b, d, gamma, phi, c, f_v, a, weight, a0, e_a, l_a, options))
End Function

Public Function GEO_KST_DEEP_STEPS(Optional b, Optional d, Optional gamma, Optional phi, Optional c, Optional f_v, _
        Optional a, Optional weight, Optional a0, Optional e_a, Optional l_a, Optional options)
    GEO_KST_DEEP_STEPS = XlgeoCall("GEO_KST_DEEP_STEPS", Array(b, d, gamma, phi, c, f_v, a, weight, a0, e_a, l_a, options))
End Function

Public Function GEO_DEEP_SLICES(Optional b, Optional d, Optional gamma, Optional phi, Optional c, Optional f_v, _
        Optional a, Optional weight, Optional a0, Optional e_a, Optional l_a, Optional options)
    GEO_DEEP_SLICES = XlgeoCall("GEO_DEEP_SLICES", Array(b, d, gamma, phi, c, f_v, a, weight, a0, e_a, l_a, options))
End Function

Public Function GEO_TWOLAYER_PU(Optional b, Optional length, Optional q, Optional h1, Optional gamma1, Optional phi1, _
        Optional c1, Optional gamma2, Optional phi2, Optional c2, Optional delta, Optional e_b, _
        Optional e_l, Optional options)
    GEO_TWOLAYER_PU = XlgeoCall("GEO_TWOLAYER_PU", Array(b, length, q, h1, gamma1, phi1, c1, gamma2, phi2, c2, delta, e_b, e_l, options))
End Function

Public Function GEO_TWOLAYER_PU_STEPS(Optional b, Optional length, Optional q, Optional h1, Optional gamma1, Optional phi1, _
        Optional c1, Optional gamma2, Optional phi2, Optional c2, Optional delta, Optional e_b, _
        Optional e_l, Optional options)
    GEO_TWOLAYER_PU_STEPS = XlgeoCall("GEO_TWOLAYER_PU_STEPS", Array(b, length, q, h1, gamma1, phi1, c1, gamma2, phi2, c2, delta, e_b, e_l, options))
End Function

Public Function GEO_TWOLAYER_DEPTH(Optional b, Optional q, Optional gamma1, Optional phi1, Optional c1, Optional gamma2, _
        Optional phi2, Optional c2, Optional delta, Optional e_b, Optional options, _
        Optional length, Optional e_l)
    GEO_TWOLAYER_DEPTH = XlgeoCall("GEO_TWOLAYER_DEPTH", Array(b, q, gamma1, phi1, c1, gamma2, phi2, c2, delta, e_b, options, length, e_l))
End Function

Public Function GEO_TWOLAYER_DEPTH_STEPS(Optional b, Optional q, Optional gamma1, Optional phi1, Optional c1, Optional gamma2, _
        Optional phi2, Optional c2, Optional delta, Optional e_b, Optional options, _
        Optional length, Optional e_l)
    GEO_TWOLAYER_DEPTH_STEPS = XlgeoCall("GEO_TWOLAYER_DEPTH_STEPS", Array(b, q, gamma1, phi1, c1, gamma2, phi2, c2, delta, e_b, options, length, e_l))
End Function

Public Function GEO_SPIRAL_PU(Optional b, Optional q, Optional layers, Optional delta, Optional e_b, Optional options)
    GEO_SPIRAL_PU = XlgeoCall("GEO_SPIRAL_PU", Array(b, q, layers, delta, e_b, options))
End Function

Public Function GEO_SPIRAL_PU_STEPS(Optional b, Optional q, Optional layers, Optional delta, Optional e_b, Optional options)
    GEO_SPIRAL_PU_STEPS = XlgeoCall("GEO_SPIRAL_PU_STEPS", Array(b, q, layers, delta, e_b, options))
End Function

Public Function GEO_SPIRAL_LINE(Optional b, Optional q, Optional layers, Optional delta, Optional e_b, Optional options)
    GEO_SPIRAL_LINE = XlgeoCall("GEO_SPIRAL_LINE", Array(b, q, layers, delta, e_b, options))
End Function

Public Function GEO_SETTLEMENT(Optional b, Optional length, Optional d, Optional p, Optional profile, Optional options, _
        Optional neighbours)
    GEO_SETTLEMENT = XlgeoCall("GEO_SETTLEMENT", Array(b, length, d, p, profile, options, neighbours))
End Function

Public Function GEO_SETTLEMENT_STEPS(Optional b, Optional length, Optional d, Optional p, Optional profile, Optional options, _
        Optional neighbours)
    GEO_SETTLEMENT_STEPS = XlgeoCall("GEO_SETTLEMENT_STEPS", Array(b, length, d, p, profile, options, neighbours))
End Function

Public Function GEO_SETTLEMENT_LAYERS(Optional b, Optional length, Optional d, Optional p, Optional profile, Optional options, _
        Optional neighbours)
    GEO_SETTLEMENT_LAYERS = XlgeoCall("GEO_SETTLEMENT_LAYERS", Array(b, length, d, p, profile, options, neighbours))
End Function

Public Function GEO_SIGMA_Z(Optional b, Optional length, Optional p, Optional z, Optional x, Optional y, _
        Optional options)
    GEO_SIGMA_Z = XlgeoCall("GEO_SIGMA_Z", Array(b, length, p, z, x, y, options))
End Function

Public Function GEO_SIGMA_Z_STEPS(Optional b, Optional length, Optional p, Optional z, Optional x, Optional y, _
        Optional options)
    GEO_SIGMA_Z_STEPS = XlgeoCall("GEO_SIGMA_Z_STEPS", Array(b, length, p, z, x, y, options))
End Function

Public Function GEO_TILT(Optional b, Optional length, Optional f_v, Optional e_b, Optional modulus, Optional nu, _
        Optional options)
    GEO_TILT = XlgeoCall("GEO_TILT", Array(b, length, f_v, e_b, modulus, nu, options))
End Function

Public Function GEO_TILT_STEPS(Optional b, Optional length, Optional f_v, Optional e_b, Optional modulus, Optional nu, _
        Optional options)
    GEO_TILT_STEPS = XlgeoCall("GEO_TILT_STEPS", Array(b, length, f_v, e_b, modulus, nu, options))
End Function

Public Function GEO_P_EDGE(Optional b, Optional length, Optional f_v, Optional e_b, Optional e_l, Optional options)
    GEO_P_EDGE = XlgeoCall("GEO_P_EDGE", Array(b, length, f_v, e_b, e_l, options))
End Function

Public Function GEO_P_EDGE_STEPS(Optional b, Optional length, Optional f_v, Optional e_b, Optional e_l, Optional options)
    GEO_P_EDGE_STEPS = XlgeoCall("GEO_P_EDGE_STEPS", Array(b, length, f_v, e_b, e_l, options))
End Function

Public Function GEO_WIDTH(Optional f_v, Optional ratio, Optional d, Optional profile, Optional m_b, Optional m_l, _
        Optional f_h, Optional options)
    GEO_WIDTH = XlgeoCall("GEO_WIDTH", Array(f_v, ratio, d, profile, m_b, m_l, f_h, options))
End Function

Public Function GEO_WIDTH_STEPS(Optional f_v, Optional ratio, Optional d, Optional profile, Optional m_b, Optional m_l, _
        Optional f_h, Optional options)
    GEO_WIDTH_STEPS = XlgeoCall("GEO_WIDTH_STEPS", Array(f_v, ratio, d, profile, m_b, m_l, f_h, options))
End Function

Public Function GEO_FOOTING_CHECKS(Optional b, Optional f_v, Optional ratio, Optional d, Optional profile, Optional m_b, _
        Optional m_l, Optional f_h, Optional options)
    GEO_FOOTING_CHECKS = XlgeoCall("GEO_FOOTING_CHECKS", Array(b, f_v, ratio, d, profile, m_b, m_l, f_h, options))
End Function

Public Function GEO_KST_CIRCLE(Optional ground, Optional soils, Optional xc, Optional yc, Optional r, Optional method, _
        Optional boundaries, Optional water, Optional loads, Optional options, Optional supports)
    GEO_KST_CIRCLE = XlgeoCall("GEO_KST_CIRCLE", Array(ground, soils, xc, yc, r, method, boundaries, water, loads, options, supports))
End Function

Public Function GEO_KST_CIRCLE_STEPS(Optional ground, Optional soils, Optional xc, Optional yc, Optional r, Optional method, _
        Optional boundaries, Optional water, Optional loads, Optional options, Optional supports)
    GEO_KST_CIRCLE_STEPS = XlgeoCall("GEO_KST_CIRCLE_STEPS", Array(ground, soils, xc, yc, r, method, boundaries, water, loads, options, supports))
End Function

Public Function GEO_KST_POLYLINE(Optional ground, Optional soils, Optional surface, Optional method, Optional boundaries, _
        Optional water, Optional loads, Optional options, Optional supports)
    GEO_KST_POLYLINE = XlgeoCall("GEO_KST_POLYLINE", Array(ground, soils, surface, method, boundaries, water, loads, options, supports))
End Function

Public Function GEO_KST_POLYLINE_STEPS(Optional ground, Optional soils, Optional surface, Optional method, Optional boundaries, _
        Optional water, Optional loads, Optional options, Optional supports)
    GEO_KST_POLYLINE_STEPS = XlgeoCall("GEO_KST_POLYLINE_STEPS", Array(ground, soils, surface, method, boundaries, water, loads, options, supports))
End Function

Public Function GEO_SLICES(Optional ground, Optional soils, Optional surface, Optional method, Optional boundaries, _
        Optional water, Optional loads, Optional options, Optional supports)
    GEO_SLICES = XlgeoCall("GEO_SLICES", Array(ground, soils, surface, method, boundaries, water, loads, options, supports))
End Function

Public Function GEO_SUPPORT_FORCES(Optional ground, Optional soils, Optional surface, Optional method, Optional boundaries, _
        Optional water, Optional loads, Optional options, Optional supports)
    GEO_SUPPORT_FORCES = XlgeoCall("GEO_SUPPORT_FORCES", Array(ground, soils, surface, method, boundaries, water, loads, options, supports))
End Function

Public Function GEO_KST_MIN(Optional ground, Optional soils, Optional method, Optional boundaries, Optional water, _
        Optional loads, Optional options, Optional supports)
    GEO_KST_MIN = XlgeoCall("GEO_KST_MIN", Array(ground, soils, method, boundaries, water, loads, options, supports))
End Function

Public Function GEO_KST_MIN_STEPS(Optional ground, Optional soils, Optional method, Optional boundaries, Optional water, _
        Optional loads, Optional options, Optional supports)
    GEO_KST_MIN_STEPS = XlgeoCall("GEO_KST_MIN_STEPS", Array(ground, soils, method, boundaries, water, loads, options, supports))
End Function

Public Function GEO_CRITICAL_SURFACE(Optional ground, Optional soils, Optional method, Optional boundaries, Optional water, _
        Optional loads, Optional options, Optional supports)
    GEO_CRITICAL_SURFACE = XlgeoCall("GEO_CRITICAL_SURFACE", Array(ground, soils, method, boundaries, water, loads, options, supports))
End Function

Public Function GEO_KST_MAP(Optional ground, Optional soils, Optional method, Optional boundaries, Optional water, _
        Optional loads, Optional options, Optional supports)
    GEO_KST_MAP = XlgeoCall("GEO_KST_MAP", Array(ground, soils, method, boundaries, water, loads, options, supports))
End Function

Public Function GEO_SETBACK(Optional ground, Optional soils, Optional k_required, Optional method, _
        Optional boundaries, Optional water, Optional loads, Optional options, Optional supports)
    GEO_SETBACK = XlgeoCall("GEO_SETBACK", Array(ground, soils, k_required, method, boundaries, water, loads, options, supports))
End Function

Public Function GEO_SETBACK_STEPS(Optional ground, Optional soils, Optional k_required, Optional method, _
        Optional boundaries, Optional water, Optional loads, Optional options, Optional supports)
    GEO_SETBACK_STEPS = XlgeoCall("GEO_SETBACK_STEPS", Array(ground, soils, k_required, method, boundaries, water, loads, options, supports))
End Function

Public Function GEO_SECTION(Optional ground, Optional soils, Optional boundaries, Optional water, Optional loads, _
        Optional options, Optional supports)
    GEO_SECTION = XlgeoCall("GEO_SECTION", Array(ground, soils, boundaries, water, loads, options, supports))
End Function

Public Function GEO_DRAWING(Optional ground, Optional soils, Optional surface, Optional method, Optional boundaries, _
        Optional water, Optional loads, Optional options, Optional supports, Optional outline)
    GEO_DRAWING = XlgeoCall("GEO_DRAWING", Array(ground, soils, surface, method, boundaries, water, loads, options, supports, outline))
End Function

Public Function GEO_KH_CRITICAL(Optional ground, Optional soils, Optional surface, Optional method, Optional boundaries, _
        Optional water, Optional loads, Optional options, Optional supports)
    GEO_KH_CRITICAL = XlgeoCall("GEO_KH_CRITICAL", Array(ground, soils, surface, method, boundaries, water, loads, options, supports))
End Function

Public Function GEO_KH_CRITICAL_STEPS(Optional ground, Optional soils, Optional surface, Optional method, Optional boundaries, _
        Optional water, Optional loads, Optional options, Optional supports)
    GEO_KH_CRITICAL_STEPS = XlgeoCall("GEO_KH_CRITICAL_STEPS", Array(ground, soils, surface, method, boundaries, water, loads, options, supports))
End Function

Public Function GEO_BACK_ANALYSIS(Optional ground, Optional soils, Optional soil, Optional unknown, Optional surface, _
        Optional method, Optional boundaries, Optional water, Optional loads, Optional options, _
        Optional supports)
    GEO_BACK_ANALYSIS = XlgeoCall("GEO_BACK_ANALYSIS", Array(ground, soils, soil, unknown, surface, method, boundaries, water, loads, options, supports))
End Function

Public Function GEO_BACK_ANALYSIS_STEPS(Optional ground, Optional soils, Optional soil, Optional unknown, Optional surface, _
        Optional method, Optional boundaries, Optional water, Optional loads, Optional options, _
        Optional supports)
    GEO_BACK_ANALYSIS_STEPS = XlgeoCall("GEO_BACK_ANALYSIS_STEPS", Array(ground, soils, soil, unknown, surface, method, boundaries, water, loads, options, supports))
End Function

Public Function GEO_PF(Optional ground, Optional soils, Optional surface, Optional method, Optional boundaries, _
        Optional water, Optional loads, Optional options, Optional supports)
    GEO_PF = XlgeoCall("GEO_PF", Array(ground, soils, surface, method, boundaries, water, loads, options, supports))
End Function

Public Function GEO_PF_STEPS(Optional ground, Optional soils, Optional surface, Optional method, Optional boundaries, _
        Optional water, Optional loads, Optional options, Optional supports)
    GEO_PF_STEPS = XlgeoCall("GEO_PF_STEPS", Array(ground, soils, surface, method, boundaries, water, loads, options, supports))
End Function

Public Function GEO_SLOPE_ANGLE(Optional phi, Optional gamma_sb, Optional porosity, Optional k, Optional options)
    GEO_SLOPE_ANGLE = XlgeoCall("GEO_SLOPE_ANGLE", Array(phi, gamma_sb, porosity, k, options))
End Function

Public Function GEO_SLOPE_ANGLE_STEPS(Optional phi, Optional gamma_sb, Optional porosity, Optional k, Optional options)
    GEO_SLOPE_ANGLE_STEPS = XlgeoCall("GEO_SLOPE_ANGLE_STEPS", Array(phi, gamma_sb, porosity, k, options))
End Function

Public Function GEO_HCR(Optional gamma, Optional phi, Optional c, Optional q, Optional k, Optional options)
    GEO_HCR = XlgeoCall("GEO_HCR", Array(gamma, phi, c, q, k, options))
End Function

Public Function GEO_HCR_STEPS(Optional gamma, Optional phi, Optional c, Optional q, Optional k, Optional options)
    GEO_HCR_STEPS = XlgeoCall("GEO_HCR_STEPS", Array(gamma, phi, c, q, k, options))
End Function

Public Function GEO_CREST_PU(Optional x, Optional alpha, Optional gamma, Optional phi, Optional c, Optional k, _
        Optional options)
    GEO_CREST_PU = XlgeoCall("GEO_CREST_PU", Array(x, alpha, gamma, phi, c, k, options))
End Function

Public Function GEO_CREST_PU_STEPS(Optional x, Optional alpha, Optional gamma, Optional phi, Optional c, Optional k, _
        Optional options)
    GEO_CREST_PU_STEPS = XlgeoCall("GEO_CREST_PU_STEPS", Array(x, alpha, gamma, phi, c, k, options))
End Function

Public Function GEO_EQUAL_SLOPE(Optional z, Optional gamma, Optional phi, Optional c, Optional k, Optional options)
    GEO_EQUAL_SLOPE = XlgeoCall("GEO_EQUAL_SLOPE", Array(z, gamma, phi, c, k, options))
End Function

Public Function GEO_EQUAL_SLOPE_STEPS(Optional z, Optional gamma, Optional phi, Optional c, Optional k, Optional options)
    GEO_EQUAL_SLOPE_STEPS = XlgeoCall("GEO_EQUAL_SLOPE_STEPS", Array(z, gamma, phi, c, k, options))
End Function

Public Function GEO_KA(Optional phi, Optional delta, Optional epsilon, Optional rho, Optional options)
    GEO_KA = XlgeoCall("GEO_KA", Array(phi, delta, epsilon, rho, options))
End Function

Public Function GEO_KA_STEPS(Optional phi, Optional delta, Optional epsilon, Optional rho, Optional options)
    GEO_KA_STEPS = XlgeoCall("GEO_KA_STEPS", Array(phi, delta, epsilon, rho, options))
End Function

Public Function GEO_KP(Optional phi, Optional delta, Optional epsilon, Optional rho, Optional options)
    GEO_KP = XlgeoCall("GEO_KP", Array(phi, delta, epsilon, rho, options))
End Function

Public Function GEO_KP_STEPS(Optional phi, Optional delta, Optional epsilon, Optional rho, Optional options)
    GEO_KP_STEPS = XlgeoCall("GEO_KP_STEPS", Array(phi, delta, epsilon, rho, options))
End Function

Public Function GEO_EA(Optional h, Optional gamma, Optional phi, Optional c, Optional q, Optional delta, _
        Optional epsilon, Optional rho, Optional options)
    GEO_EA = XlgeoCall("GEO_EA", Array(h, gamma, phi, c, q, delta, epsilon, rho, options))
End Function

Public Function GEO_EA_STEPS(Optional h, Optional gamma, Optional phi, Optional c, Optional q, Optional delta, _
        Optional epsilon, Optional rho, Optional options)
    GEO_EA_STEPS = XlgeoCall("GEO_EA_STEPS", Array(h, gamma, phi, c, q, delta, epsilon, rho, options))
End Function

Public Function GEO_EP(Optional h, Optional gamma, Optional phi, Optional c, Optional q, Optional delta, _
        Optional epsilon, Optional rho, Optional options)
    GEO_EP = XlgeoCall("GEO_EP", Array(h, gamma, phi, c, q, delta, epsilon, rho, options))
End Function

Public Function GEO_EP_STEPS(Optional h, Optional gamma, Optional phi, Optional c, Optional q, Optional delta, _
        Optional epsilon, Optional rho, Optional options)
    GEO_EP_STEPS = XlgeoCall("GEO_EP_STEPS", Array(h, gamma, phi, c, q, delta, epsilon, rho, options))
End Function

Public Function GEO_E0(Optional h, Optional gamma, Optional nu, Optional q, Optional options)
    GEO_E0 = XlgeoCall("GEO_E0", Array(h, gamma, nu, q, options))
End Function

Public Function GEO_E0_STEPS(Optional h, Optional gamma, Optional nu, Optional q, Optional options)
    GEO_E0_STEPS = XlgeoCall("GEO_E0_STEPS", Array(h, gamma, nu, q, options))
End Function

Public Function GEO_THRUST(Optional layers, Optional side, Optional q, Optional rho, Optional options)
    GEO_THRUST = XlgeoCall("GEO_THRUST", Array(layers, side, q, rho, options))
End Function

Public Function GEO_THRUST_STEPS(Optional layers, Optional side, Optional q, Optional rho, Optional options)
    GEO_THRUST_STEPS = XlgeoCall("GEO_THRUST_STEPS", Array(layers, side, q, rho, options))
End Function

Public Function GEO_PRESSURES(Optional layers, Optional side, Optional q, Optional rho, Optional options)
    GEO_PRESSURES = XlgeoCall("GEO_PRESSURES", Array(layers, side, q, rho, options))
End Function

Public Function GEO_EA_WEDGE(Optional h, Optional ground, Optional gamma, Optional phi, Optional c, Optional delta, _
        Optional epsilon, Optional loads, Optional options)
    GEO_EA_WEDGE = XlgeoCall("GEO_EA_WEDGE", Array(h, ground, gamma, phi, c, delta, epsilon, loads, options))
End Function

Public Function GEO_EA_WEDGE_STEPS(Optional h, Optional ground, Optional gamma, Optional phi, Optional c, Optional delta, _
        Optional epsilon, Optional loads, Optional options)
    GEO_EA_WEDGE_STEPS = XlgeoCall("GEO_EA_WEDGE_STEPS", Array(h, ground, gamma, phi, c, delta, epsilon, loads, options))
End Function

Public Function GEO_PU_LIMIT(Optional b, Optional q, Optional layers, Optional delta, Optional e_b, Optional options)
    GEO_PU_LIMIT = XlgeoCall("GEO_PU_LIMIT", Array(b, q, layers, delta, e_b, options))
End Function

Public Function GEO_PU_LIMIT_STEPS(Optional b, Optional q, Optional layers, Optional delta, Optional e_b, Optional options)
    GEO_PU_LIMIT_STEPS = XlgeoCall("GEO_PU_LIMIT_STEPS", Array(b, q, layers, delta, e_b, options))
End Function

Public Function GEO_PU_MECHANISM(Optional b, Optional q, Optional layers, Optional delta, Optional e_b, Optional options)
    GEO_PU_MECHANISM = XlgeoCall("GEO_PU_MECHANISM", Array(b, q, layers, delta, e_b, options))
End Function

Public Function GEO_KST_LIMIT(Optional ground, Optional soils, Optional boundaries, Optional water, Optional loads, _
        Optional options)
    GEO_KST_LIMIT = XlgeoCall("GEO_KST_LIMIT", Array(ground, soils, boundaries, water, loads, options))
End Function

Public Function GEO_KST_LIMIT_STEPS(Optional ground, Optional soils, Optional boundaries, Optional water, Optional loads, _
        Optional options)
    GEO_KST_LIMIT_STEPS = XlgeoCall("GEO_KST_LIMIT_STEPS", Array(ground, soils, boundaries, water, loads, options))
End Function

Public Function GEO_KST_MECHANISM(Optional ground, Optional soils, Optional boundaries, Optional water, Optional loads, _
        Optional options)
    GEO_KST_MECHANISM = XlgeoCall("GEO_KST_MECHANISM", Array(ground, soils, boundaries, water, loads, options))
End Function

Public Function GEO_THRUST_LIMIT(Optional layers, Optional side, Optional q, Optional rho, Optional options)
    GEO_THRUST_LIMIT = XlgeoCall("GEO_THRUST_LIMIT", Array(layers, side, q, rho, options))
End Function

Public Function GEO_THRUST_LIMIT_STEPS(Optional layers, Optional side, Optional q, Optional rho, Optional options)
    GEO_THRUST_LIMIT_STEPS = XlgeoCall("GEO_THRUST_LIMIT_STEPS", Array(layers, side, q, rho, options))
End Function

Public Function GEO_POINT_K(Optional sigma_x, Optional sigma_z, Optional tau_xz, Optional phi, Optional c, _
        Optional options)
    GEO_POINT_K = XlgeoCall("GEO_POINT_K", Array(sigma_x, sigma_z, tau_xz, phi, c, options))
End Function

Public Function GEO_POINT_K_STEPS(Optional sigma_x, Optional sigma_z, Optional tau_xz, Optional phi, Optional c, _
        Optional options)
    GEO_POINT_K_STEPS = XlgeoCall("GEO_POINT_K_STEPS", Array(sigma_x, sigma_z, tau_xz, phi, c, options))
End Function

Public Function GEO_SHEAR_ANGLE(Optional sigma_x, Optional sigma_z, Optional tau_xz, Optional phi, Optional c, _
        Optional options)
    GEO_SHEAR_ANGLE = XlgeoCall("GEO_SHEAR_ANGLE", Array(sigma_x, sigma_z, tau_xz, phi, c, options))
End Function

Public Function GEO_P_FIRST(Optional b, Optional d, Optional gamma, Optional phi, Optional c, Optional xi0, _
        Optional options)
    GEO_P_FIRST = XlgeoCall("GEO_P_FIRST", Array(b, d, gamma, phi, c, xi0, options))
End Function

Public Function GEO_P_FIRST_STEPS(Optional b, Optional d, Optional gamma, Optional phi, Optional c, Optional xi0, _
        Optional options)
    GEO_P_FIRST_STEPS = XlgeoCall("GEO_P_FIRST_STEPS", Array(b, d, gamma, phi, c, xi0, options))
End Function

Public Function GEO_P_CLOSURE(Optional b, Optional d, Optional gamma, Optional phi, Optional c, Optional xi0, _
        Optional options)
    GEO_P_CLOSURE = XlgeoCall("GEO_P_CLOSURE", Array(b, d, gamma, phi, c, xi0, options))
End Function

Public Function GEO_P_CLOSURE_STEPS(Optional b, Optional d, Optional gamma, Optional phi, Optional c, Optional xi0, _
        Optional options)
    GEO_P_CLOSURE_STEPS = XlgeoCall("GEO_P_CLOSURE_STEPS", Array(b, d, gamma, phi, c, xi0, options))
End Function

Public Function GEO_PLASTIC_DEPTH(Optional p, Optional b, Optional d, Optional gamma, Optional phi, Optional c, _
        Optional xi0, Optional options)
    GEO_PLASTIC_DEPTH = XlgeoCall("GEO_PLASTIC_DEPTH", Array(p, b, d, gamma, phi, c, xi0, options))
End Function

Public Function GEO_PLASTIC_DEPTH_STEPS(Optional p, Optional b, Optional d, Optional gamma, Optional phi, Optional c, _
        Optional xi0, Optional options)
    GEO_PLASTIC_DEPTH_STEPS = XlgeoCall("GEO_PLASTIC_DEPTH_STEPS", Array(p, b, d, gamma, phi, c, xi0, options))
End Function

Public Function GEO_PLASTIC_ZONE(Optional p, Optional b, Optional d, Optional gamma, Optional phi, Optional c, _
        Optional xi0, Optional options)
    GEO_PLASTIC_ZONE = XlgeoCall("GEO_PLASTIC_ZONE", Array(p, b, d, gamma, phi, c, xi0, options))
End Function

Public Function GEO_SLIP_LINE(Optional p, Optional b, Optional d, Optional gamma, Optional phi, Optional c, _
        Optional xi0, Optional options)
    GEO_SLIP_LINE = XlgeoCall("GEO_SLIP_LINE", Array(p, b, d, gamma, phi, c, xi0, options))
End Function

Public Function GEO_PLASTIC_CURVE(Optional b, Optional d, Optional gamma, Optional phi, Optional c, Optional xi0, _
        Optional options)
    GEO_PLASTIC_CURVE = XlgeoCall("GEO_PLASTIC_CURVE", Array(b, d, gamma, phi, c, xi0, options))
End Function

Public Function GEO_KST_STRESS(Optional ground, Optional soils, Optional surface, Optional boundaries, Optional water, _
        Optional loads, Optional options)
    GEO_KST_STRESS = XlgeoCall("GEO_KST_STRESS", Array(ground, soils, surface, boundaries, water, loads, options))
End Function

Public Function GEO_KST_STRESS_STEPS(Optional ground, Optional soils, Optional surface, Optional boundaries, Optional water, _
        Optional loads, Optional options)
    GEO_KST_STRESS_STEPS = XlgeoCall("GEO_KST_STRESS_STEPS", Array(ground, soils, surface, boundaries, water, loads, options))
End Function

Public Function GEO_SLOPE_SLIP_LINE(Optional ground, Optional soils, Optional boundaries, Optional water, Optional loads, _
        Optional options)
    GEO_SLOPE_SLIP_LINE = XlgeoCall("GEO_SLOPE_SLIP_LINE", Array(ground, soils, boundaries, water, loads, options))
End Function

Public Function GEO_SLOPE_ZONE(Optional ground, Optional soils, Optional boundaries, Optional water, Optional loads, _
        Optional options)
    GEO_SLOPE_ZONE = XlgeoCall("GEO_SLOPE_ZONE", Array(ground, soils, boundaries, water, loads, options))
End Function

Public Sub XlgeoRetry()
    XlgeoForgetFailure
    Application.CalculateFull
End Sub
