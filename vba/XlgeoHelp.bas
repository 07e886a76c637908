Attribute VB_Name = "XlgeoHelp"
' Generated from the function declarations. Do not edit.
Option Explicit
Option Private Module

Public Function XlgeoNames() As String
    XlgeoNames = " GEO_NU GEO_NU_STEPS GEO_N_FACTORS GEO_NU_ROCK GEO_NU_ROCK_STEPS GEO_NU_UNDRAINED GEO_NU_UNDRAINED_STEPS GEO_NU_EC7 GEO_NU_EC7_STEPS GEO_NU_TWOSIDED G" & _
        "EO_NU_TWOSIDED_STEPS GEO_NU_CLASSIC GEO_NU_CLASSIC_STEPS GEO_M_FACTORS GEO_PCR GEO_PCR_STEPS GEO_R GEO_R_STEPS GEO_WEAK_LAYER GEO_WEAK_LAYER_STEPS GEO" & _
        "_KST_SLIDING GEO_KST_SLIDING_STEPS GEO_KST_OVERTURNING GEO_KST_OVERTURNING_STEPS GEO_KST_DEEP GEO_KST_DEEP_STEPS GEO_DEEP_SLICES GEO_TWOLAYER_PU GEO_T" & _
        "WOLAYER_PU_STEPS GEO_TWOLAYER_DEPTH GEO_TWOLAYER_DEPTH_STEPS GEO_SPIRAL_PU GEO_SPIRAL_PU_STEPS GEO_SPIRAL_LINE GEO_SETTLEMENT GEO_SETTLEMENT_STEPS GEO" & _
        "_SETTLEMENT_LAYERS GEO_SIGMA_Z GEO_SIGMA_Z_STEPS GEO_TILT GEO_TILT_STEPS GEO_P_EDGE GEO_P_EDGE_STEPS GEO_WIDTH GEO_WIDTH_STEPS GEO_FOOTING_CHECKS GEO_" & _
        "KST_CIRCLE GEO_KST_CIRCLE_STEPS GEO_KST_POLYLINE GEO_KST_POLYLINE_STEPS GEO_SLICES GEO_SUPPORT_FORCES GEO_KST_MIN GEO_KST_MIN_STEPS GEO_CRITICAL_SURFA" & _
        "CE GEO_KST_MAP GEO_SETBACK GEO_SETBACK_STEPS GEO_SECTION GEO_DRAWING GEO_KH_CRITICAL GEO_KH_CRITICAL_STEPS GEO_BACK_ANALYSIS GEO_BACK_ANALYSIS_STEPS G" & _
        "EO_PF GEO_PF_STEPS GEO_SLOPE_ANGLE GEO_SLOPE_ANGLE_STEPS GEO_HCR GEO_HCR_STEPS GEO_CREST_PU GEO_CREST_PU_STEPS GEO_EQUAL_SLOPE GEO_EQUAL_SLOPE_STEPS G" & _
        "EO_KA GEO_KA_STEPS GEO_KP GEO_KP_STEPS GEO_EA GEO_EA_STEPS GEO_EP GEO_EP_STEPS GEO_E0 GEO_E0_STEPS GEO_THRUST GEO_THRUST_STEPS GEO_PRESSURES GEO_EA_WE" & _
        "DGE GEO_EA_WEDGE_STEPS GEO_PU_LIMIT GEO_PU_LIMIT_STEPS GEO_PU_MECHANISM GEO_KST_LIMIT GEO_KST_LIMIT_STEPS GEO_KST_MECHANISM GEO_THRUST_LIMIT GEO_THRUS" & _
        "T_LIMIT_STEPS GEO_POINT_K GEO_POINT_K_STEPS GEO_SHEAR_ANGLE GEO_P_FIRST GEO_P_FIRST_STEPS GEO_P_CLOSURE GEO_P_CLOSURE_STEPS GEO_PLASTIC_DEPTH GEO_PLAS" & _
        "TIC_DEPTH_STEPS GEO_PLASTIC_ZONE GEO_SLIP_LINE GEO_PLASTIC_CURVE GEO_KST_STRESS GEO_KST_STRESS_STEPS GEO_SLOPE_SLIP_LINE GEO_SLOPE_ZONE "
End Function

Public Function XlgeoNoPython() As String
    XlgeoNoPython = "xlgeo cannot reach Python, so GEO_ cells show #N/A. Run ""xlgeo doctor"" in a terminal and follow its advice. Then restart Excel, or press Alt+F8 and ru" & _
        "n XlgeoRetry."
End Function

Public Function XlgeoNotRebound() As String
    XlgeoNotRebound = "Some GEO_ formulas in this workbook could not be bound to your add-in. If a sheet is protected, unprotect it, save, and open the workbook again. Other" & _
        "wise enter each cell that shows #NAME? again."
End Function

Public Function XlgeoLanguage() As String
    XlgeoLanguage = "en"
End Function

Public Sub XlgeoRegisterAll()
    On Error Resume Next
    Register_GEO_NU
    Register_GEO_NU_STEPS
    Register_GEO_N_FACTORS
    Register_GEO_NU_ROCK
    Register_GEO_NU_ROCK_STEPS
    Register_GEO_NU_UNDRAINED
    Register_GEO_NU_UNDRAINED_STEPS
    Register_GEO_NU_EC7
    Register_GEO_NU_EC7_STEPS
    Register_GEO_NU_TWOSIDED
    Register_GEO_NU_TWOSIDED_STEPS
    Register_GEO_NU_CLASSIC
    Register_GEO_NU_CLASSIC_STEPS
    Register_GEO_M_FACTORS
    Register_GEO_PCR
    Register_GEO_PCR_STEPS
    Register_GEO_R
    Register_GEO_R_STEPS
    Register_GEO_WEAK_LAYER
    Register_GEO_WEAK_LAYER_STEPS
    Register_GEO_KST_SLIDING
    Register_GEO_KST_SLIDING_STEPS
    Register_GEO_KST_OVERTURNING
    Register_GEO_KST_OVERTURNING_STEPS
    Register_GEO_KST_DEEP
    Register_GEO_KST_DEEP_STEPS
    Register_GEO_DEEP_SLICES
    Register_GEO_TWOLAYER_PU
    Register_GEO_TWOLAYER_PU_STEPS
    Register_GEO_TWOLAYER_DEPTH
    Register_GEO_TWOLAYER_DEPTH_STEPS
    Register_GEO_SPIRAL_PU
    Register_GEO_SPIRAL_PU_STEPS
    Register_GEO_SPIRAL_LINE
    Register_GEO_SETTLEMENT
    Register_GEO_SETTLEMENT_STEPS
    Register_GEO_SETTLEMENT_LAYERS
    Register_GEO_SIGMA_Z
    Register_GEO_SIGMA_Z_STEPS
    Register_GEO_TILT
    Register_GEO_TILT_STEPS
    Register_GEO_P_EDGE
    Register_GEO_P_EDGE_STEPS
    Register_GEO_WIDTH
    Register_GEO_WIDTH_STEPS
    Register_GEO_FOOTING_CHECKS
    Register_GEO_KST_CIRCLE
    Register_GEO_KST_CIRCLE_STEPS
    Register_GEO_KST_POLYLINE
    Register_GEO_KST_POLYLINE_STEPS
    Register_GEO_SLICES
    Register_GEO_SUPPORT_FORCES
    Register_GEO_KST_MIN
    Register_GEO_KST_MIN_STEPS
    Register_GEO_CRITICAL_SURFACE
    Register_GEO_KST_MAP
    Register_GEO_SETBACK
    Register_GEO_SETBACK_STEPS
    Register_GEO_SECTION
    Register_GEO_DRAWING
    Register_GEO_KH_CRITICAL
    Register_GEO_KH_CRITICAL_STEPS
    Register_GEO_BACK_ANALYSIS
    Register_GEO_BACK_ANALYSIS_STEPS
    Register_GEO_PF
    Register_GEO_PF_STEPS
    Register_GEO_SLOPE_ANGLE
    Register_GEO_SLOPE_ANGLE_STEPS
    Register_GEO_HCR
    Register_GEO_HCR_STEPS
    Register_GEO_CREST_PU
    Register_GEO_CREST_PU_STEPS
    Register_GEO_EQUAL_SLOPE
    Register_GEO_EQUAL_SLOPE_STEPS
    Register_GEO_KA
    Register_GEO_KA_STEPS
    Register_GEO_KP
    Register_GEO_KP_STEPS
    Register_GEO_EA
    Register_GEO_EA_STEPS
    Register_GEO_EP
    Register_GEO_EP_STEPS
    Register_GEO_E0
    Register_GEO_E0_STEPS
    Register_GEO_THRUST
    Register_GEO_THRUST_STEPS
    Register_GEO_PRESSURES
    Register_GEO_EA_WEDGE
    Register_GEO_EA_WEDGE_STEPS
    Register_GEO_PU_LIMIT
    Register_GEO_PU_LIMIT_STEPS
    Register_GEO_PU_MECHANISM
    Register_GEO_KST_LIMIT
    Register_GEO_KST_LIMIT_STEPS
    Register_GEO_KST_MECHANISM
    Register_GEO_THRUST_LIMIT
    Register_GEO_THRUST_LIMIT_STEPS
    Register_GEO_POINT_K
    Register_GEO_POINT_K_STEPS
    Register_GEO_SHEAR_ANGLE
    Register_GEO_P_FIRST
    Register_GEO_P_FIRST_STEPS
    Register_GEO_P_CLOSURE
    Register_GEO_P_CLOSURE_STEPS
    Register_GEO_PLASTIC_DEPTH
    Register_GEO_PLASTIC_DEPTH_STEPS
    Register_GEO_PLASTIC_ZONE
    Register_GEO_SLIP_LINE
    Register_GEO_PLASTIC_CURVE
    Register_GEO_KST_STRESS
    Register_GEO_KST_STRESS_STEPS
    Register_GEO_SLOPE_SLIP_LINE
    Register_GEO_SLOPE_ZONE
End Sub

Private Sub Register_GEO_NU()
    Dim texts(0 To 10) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "depth of the base below the ground; a number of at least 0 m"
    texts(3) = XlgeoText("unit weight of the soil below the base; a number of at least 0 kN/m~00B3")
    texts(4) = XlgeoText("unit weight of the soil above the base; a number of at least 0 kN/m~00B3")
    texts(5) = "angle of internal friction; a number from 0 to 45 deg"
    texts(6) = "cohesion; a number of at least 0 kPa"
    texts(7) = "the load's angle to the vertical, along b; a number from 0 to 60 deg; default 0"
    texts(8) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(9) = "eccentricity along the length; m; default 0"
    texts(10) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: water_depth, gamma_sat, factors, gamma_w, lang, rows"
    Application.MacroOptions Macro:="GEO_NU", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:=XlgeoText("Ultimate vertical force on a footing, SP 22.13330 clause 5.7.11. Unfactored. The code's N~03B3 is 1.5 to 2 times the exact one, so on sand Nu can exceed t" & _
        "he true collapse load: compare with GEO_PU_LIMIT.")
End Sub

Private Sub Register_GEO_NU_STEPS()
    Dim texts(0 To 10) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "depth of the base below the ground; a number of at least 0 m"
    texts(3) = XlgeoText("unit weight of the soil below the base; a number of at least 0 kN/m~00B3")
    texts(4) = XlgeoText("unit weight of the soil above the base; a number of at least 0 kN/m~00B3")
    texts(5) = "angle of internal friction; a number from 0 to 45 deg"
    texts(6) = "cohesion; a number of at least 0 kPa"
    texts(7) = "the load's angle to the vertical, along b; a number from 0 to 60 deg; default 0"
    texts(8) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(9) = "eccentricity along the length; m; default 0"
    texts(10) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: water_depth, gamma_sat, factors, gamma_w, lang, rows"
    Application.MacroOptions Macro:="GEO_NU_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_NU: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_N_FACTORS()
    Dim texts(0 To 2) As String
    texts(0) = "angle of internal friction; a number from 0 to 45 deg"
    texts(1) = "the load's angle to the vertical, along b; a number from 0 to 60 deg; default 0"
    texts(2) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: factors, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_N_FACTORS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:=XlgeoText("A row of the bearing factors N~03B3, Nq, Nc, SP 22.13330 table 5.12.")
End Sub

Private Sub Register_GEO_NU_ROCK()
    Dim texts(0 To 5) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "uniaxial strength of the rock; a number of at least 0 kPa"
    texts(3) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(4) = "eccentricity along the length; m; default 0"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_NU_ROCK", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Ultimate vertical force on rock. Unfactored."
End Sub

Private Sub Register_GEO_NU_ROCK_STEPS()
    Dim texts(0 To 5) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "uniaxial strength of the rock; a number of at least 0 kPa"
    texts(3) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(4) = "eccentricity along the length; m; default 0"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_NU_ROCK_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_NU_ROCK: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_NU_UNDRAINED()
    Dim texts(0 To 5) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "total overburden at the level of the base; a number of at least 0 kPa"
    texts(2) = "undrained strength; a number above 0 kPa"
    texts(3) = "horizontal force; kN/m; default 0"
    texts(4) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_NU_UNDRAINED", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Ultimate vertical force of a strip on undrained clay, per metre. Unfactored."
End Sub

Private Sub Register_GEO_NU_UNDRAINED_STEPS()
    Dim texts(0 To 5) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "total overburden at the level of the base; a number of at least 0 kPa"
    texts(2) = "undrained strength; a number above 0 kPa"
    texts(3) = "horizontal force; kN/m; default 0"
    texts(4) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_NU_UNDRAINED_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_NU_UNDRAINED: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_NU_EC7()
    Dim texts(0 To 10) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "overburden at the base: effective if drained, total if not; a number of at least 0 kPa"
    texts(3) = XlgeoText("effective unit weight below the base; a number of at least 0 kN/m~00B3")
    texts(4) = XlgeoText("characteristic ~03C6~2032; 0 for undrained; a number from 0 to 60 deg")
    texts(5) = XlgeoText("characteristic c~2032, or cu; a number of at least 0 kPa")
    texts(6) = "vertical force; a number of at least 0 kN, kN/m; default 0"
    texts(7) = "horizontal force; kN, kN/m; default 0"
    texts(8) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(9) = "eccentricity along the length; m; default 0"
    texts(10) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: gamma_phi, gamma_c, gamma_r, h_along, f_h_other, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_NU_EC7", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Bearing resistance by EN 1997-1 Annex D; undrained when phi is 0. Characteristic, unless the options give partial factors."
End Sub

Private Sub Register_GEO_NU_EC7_STEPS()
    Dim texts(0 To 10) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "overburden at the base: effective if drained, total if not; a number of at least 0 kPa"
    texts(3) = XlgeoText("effective unit weight below the base; a number of at least 0 kN/m~00B3")
    texts(4) = XlgeoText("characteristic ~03C6~2032; 0 for undrained; a number from 0 to 60 deg")
    texts(5) = XlgeoText("characteristic c~2032, or cu; a number of at least 0 kPa")
    texts(6) = "vertical force; a number of at least 0 kN, kN/m; default 0"
    texts(7) = "horizontal force; kN, kN/m; default 0"
    texts(8) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(9) = "eccentricity along the length; m; default 0"
    texts(10) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: gamma_phi, gamma_c, gamma_r, h_along, f_h_other, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_NU_EC7_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_NU_EC7: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_NU_TWOSIDED()
    Dim texts(0 To 8) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = XlgeoText("unit weight of the soil below the base; a number of at least 0 kN/m~00B3")
    texts(2) = "angle of internal friction; a number from 0 to 60 deg"
    texts(3) = "cohesion; a number of at least 0 kPa"
    texts(4) = "surcharge on the side the load leans toward; a number of at least 0 kPa"
    texts(5) = "surcharge on the other side; a number of at least 0 kPa"
    texts(6) = "the load's angle to the vertical, along b; a number from 0 to 60 deg; default 0"
    texts(7) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(8) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: k1, k2, k3, k4, k5, k6, method, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_NU_TWOSIDED", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Ultimate vertical force of a strip from the two-sided limit diagram, per metre. Unfactored."
End Sub

Private Sub Register_GEO_NU_TWOSIDED_STEPS()
    Dim texts(0 To 8) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = XlgeoText("unit weight of the soil below the base; a number of at least 0 kN/m~00B3")
    texts(2) = "angle of internal friction; a number from 0 to 60 deg"
    texts(3) = "cohesion; a number of at least 0 kPa"
    texts(4) = "surcharge on the side the load leans toward; a number of at least 0 kPa"
    texts(5) = "surcharge on the other side; a number of at least 0 kPa"
    texts(6) = "the load's angle to the vertical, along b; a number from 0 to 60 deg; default 0"
    texts(7) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(8) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: k1, k2, k3, k4, k5, k6, method, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_NU_TWOSIDED_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_NU_TWOSIDED: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_NU_CLASSIC()
    Dim texts(0 To 10) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "depth of the base below the ground; a number of at least 0 m"
    texts(3) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(4) = "angle of internal friction; a number from 0 to 50 deg"
    texts(5) = "cohesion; a number of at least 0 kPa"
    texts(6) = "vertical force; a number of at least 0 kN, kN/m; default 0"
    texts(7) = "horizontal force along b; kN, kN/m; default 0"
    texts(8) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(9) = "eccentricity along the length; m; default 0"
    texts(10) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: method, water_depth, gamma_sat, gamma_w, lang, rows"
    Application.MacroOptions Macro:="GEO_NU_CLASSIC", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:=XlgeoText("Ultimate vertical force by Vesi~0107, Hansen, Meyerhof or Terzaghi, with that author's factors. Unfactored.")
End Sub

Private Sub Register_GEO_NU_CLASSIC_STEPS()
    Dim texts(0 To 10) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "depth of the base below the ground; a number of at least 0 m"
    texts(3) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(4) = "angle of internal friction; a number from 0 to 50 deg"
    texts(5) = "cohesion; a number of at least 0 kPa"
    texts(6) = "vertical force; a number of at least 0 kN, kN/m; default 0"
    texts(7) = "horizontal force along b; kN, kN/m; default 0"
    texts(8) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(9) = "eccentricity along the length; m; default 0"
    texts(10) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: method, water_depth, gamma_sat, gamma_w, lang, rows"
    Application.MacroOptions Macro:="GEO_NU_CLASSIC_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_NU_CLASSIC: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_M_FACTORS()
    Dim texts(0 To 1) As String
    texts(0) = "angle of internal friction; a number from 0 to 60 deg"
    texts(1) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: factors, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_M_FACTORS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:=XlgeoText("A row of the factors M~03B3, Mq, Mc, SP 22.13330 table 5.5.")
End Sub

Private Sub Register_GEO_PCR()
    Dim texts(0 To 4) As String
    texts(0) = "depth of the base below the ground; a number of at least 0 m"
    texts(1) = XlgeoText("unit weight of the soil above the base; a number of at least 0 kN/m~00B3")
    texts(2) = "angle of internal friction; a number from 0 to 60 deg"
    texts(3) = "cohesion; a number of at least 0 kPa"
    texts(4) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: factors, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_PCR", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="First critical pressure: the soil starts to yield at the footing's edge. Unfactored."
End Sub

Private Sub Register_GEO_PCR_STEPS()
    Dim texts(0 To 4) As String
    texts(0) = "depth of the base below the ground; a number of at least 0 m"
    texts(1) = XlgeoText("unit weight of the soil above the base; a number of at least 0 kN/m~00B3")
    texts(2) = "angle of internal friction; a number from 0 to 60 deg"
    texts(3) = "cohesion; a number of at least 0 kPa"
    texts(4) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: factors, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_PCR_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_PCR: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_R()
    Dim texts(0 To 10) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "depth of the base, or its reduced depth under a basement floor; a number of at least 0 m"
    texts(2) = XlgeoText("unit weight of the soil below the base; a number of at least 0 kN/m~00B3")
    texts(3) = XlgeoText("unit weight of the soil above the base; a number of at least 0 kN/m~00B3")
    texts(4) = "angle of internal friction; a number from 0 to 60 deg"
    texts(5) = "cohesion; a number of at least 0 kPa"
    texts(6) = XlgeoText("working-condition factor ~03B3c1, SP 22 table 5.4; a number above 0; default 1")
    texts(7) = XlgeoText("working-condition factor ~03B3c2, SP 22 table 5.4; a number above 0; default 1")
    texts(8) = "1 for tested strength, 1.1 for tabulated; a number above 0; default 1"
    texts(9) = "depth of the basement; at most 2 m counts; a number of at least 0 m; default 0"
    texts(10) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: factors, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_R", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Design resistance R of the ground, SP 22.13330 clause 5.6.7, with the factors given."
End Sub

Private Sub Register_GEO_R_STEPS()
    Dim texts(0 To 10) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "depth of the base, or its reduced depth under a basement floor; a number of at least 0 m"
    texts(2) = XlgeoText("unit weight of the soil below the base; a number of at least 0 kN/m~00B3")
    texts(3) = XlgeoText("unit weight of the soil above the base; a number of at least 0 kN/m~00B3")
    texts(4) = "angle of internal friction; a number from 0 to 60 deg"
    texts(5) = "cohesion; a number of at least 0 kPa"
    texts(6) = XlgeoText("working-condition factor ~03B3c1, SP 22 table 5.4; a number above 0; default 1")
    texts(7) = XlgeoText("working-condition factor ~03B3c2, SP 22 table 5.4; a number above 0; default 1")
    texts(8) = "1 for tested strength, 1.1 for tabulated; a number above 0; default 1"
    texts(9) = "depth of the basement; at most 2 m counts; a number of at least 0 m; default 0"
    texts(10) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: factors, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_R_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_R: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_WEAK_LAYER()
    Dim texts(0 To 9) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "depth of the base below the ground; a number of at least 0 m"
    texts(3) = "mean pressure under the base; a number of at least 0 kPa"
    texts(4) = "depth of the weak layer below the base; a number of at least 0 m"
    texts(5) = XlgeoText("mean unit weight above the weak layer; a number of at least 0 kN/m~00B3")
    texts(6) = XlgeoText("unit weight of the weak layer; a number of at least 0 kN/m~00B3")
    texts(7) = "angle of friction of the weak layer; a number from 0 to 60 deg"
    texts(8) = "cohesion of the weak layer; a number of at least 0 kPa"
    texts(9) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: gamma_c1, gamma_c2, k, factors, pit_b, pit_length, lang, gamma_w, row" & _
        "s"
    Application.MacroOptions Macro:="GEO_WEAK_LAYER", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:=XlgeoText("~03C3z/Rz on a weak layer under a footing, SP 22.13330 clause 5.6.25; at most 1 passes.")
End Sub

Private Sub Register_GEO_WEAK_LAYER_STEPS()
    Dim texts(0 To 9) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "depth of the base below the ground; a number of at least 0 m"
    texts(3) = "mean pressure under the base; a number of at least 0 kPa"
    texts(4) = "depth of the weak layer below the base; a number of at least 0 m"
    texts(5) = XlgeoText("mean unit weight above the weak layer; a number of at least 0 kN/m~00B3")
    texts(6) = XlgeoText("unit weight of the weak layer; a number of at least 0 kN/m~00B3")
    texts(7) = "angle of friction of the weak layer; a number from 0 to 60 deg"
    texts(8) = "cohesion of the weak layer; a number of at least 0 kPa"
    texts(9) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: gamma_c1, gamma_c2, k, factors, pit_b, pit_length, lang, gamma_w, row" & _
        "s"
    Application.MacroOptions Macro:="GEO_WEAK_LAYER_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_WEAK_LAYER: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_KST_SLIDING()
    Dim texts(0 To 8) As String
    texts(0) = "vertical force; a number of at least 0 kN"
    texts(1) = "horizontal force; kN"
    texts(2) = XlgeoText("area of the base; a number of at least 0 m~00B2")
    texts(3) = "angle of internal friction; a number from 0 to 60 deg"
    texts(4) = "cohesion; a number of at least 0 kPa"
    texts(5) = "active thrust; a number of at least 0 kN; default 0"
    texts(6) = "passive thrust; a number of at least 0 kN; default 0"
    texts(7) = "force of water on the base; a number of at least 0 kN; default 0"
    texts(8) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_KST_SLIDING", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Factor against sliding on the base: resisting over driving force."
End Sub

Private Sub Register_GEO_KST_SLIDING_STEPS()
    Dim texts(0 To 8) As String
    texts(0) = "vertical force; a number of at least 0 kN"
    texts(1) = "horizontal force; kN"
    texts(2) = XlgeoText("area of the base; a number of at least 0 m~00B2")
    texts(3) = "angle of internal friction; a number from 0 to 60 deg"
    texts(4) = "cohesion; a number of at least 0 kPa"
    texts(5) = "active thrust; a number of at least 0 kN; default 0"
    texts(6) = "passive thrust; a number of at least 0 kN; default 0"
    texts(7) = "force of water on the base; a number of at least 0 kN; default 0"
    texts(8) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_KST_SLIDING_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_KST_SLIDING: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_KST_OVERTURNING()
    Dim texts(0 To 3) As String
    texts(0) = "rows of f_v (down), f_h (toward the toe), x (from toe to heel), y"
    texts(1) = "x of the toe; m"
    texts(2) = "y of the toe; m"
    texts(3) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_KST_OVERTURNING", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Factor against overturning about a toe: resisting over overturning moment."
End Sub

Private Sub Register_GEO_KST_OVERTURNING_STEPS()
    Dim texts(0 To 3) As String
    texts(0) = "rows of f_v (down), f_h (toward the toe), x (from toe to heel), y"
    texts(1) = "x of the toe; m"
    texts(2) = "y of the toe; m"
    texts(3) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_KST_OVERTURNING_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_KST_OVERTURNING: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_KST_DEEP()
    Dim texts(0 To 11) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "depth of the base under the floor on the low side; a number of at least 0 m"
    texts(2) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(3) = "angle of internal friction; a number from 0 to 60 deg"
    texts(4) = "cohesion; a number of at least 0 kPa"
    texts(5) = "vertical force; a number of at least 0 kN/m"
    texts(6) = "arm of the vertical force from the low edge; m"
    texts(7) = "weight of the footing; a number of at least 0 kN/m; default 0"
    texts(8) = "arm of that weight; b/2 if left out; a number above 0 m; optional"
    texts(9) = "active thrust; a number of at least 0 kN/m; default 0"
    texts(10) = "its arm about the centre, positive where it adds to the turning; m; default 0"
    texts(11) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: slices, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_KST_DEEP", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Factor of a strip footing against deep rotation about the floor over its worse edge. One circle is tried, and the least may be lower by 20% and more: " & _
        "check GEO_NU too."
End Sub

Private Sub Register_GEO_KST_DEEP_STEPS()
    Dim texts(0 To 11) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "depth of the base under the floor on the low side; a number of at least 0 m"
    texts(2) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(3) = "angle of internal friction; a number from 0 to 60 deg"
    texts(4) = "cohesion; a number of at least 0 kPa"
    texts(5) = "vertical force; a number of at least 0 kN/m"
    texts(6) = "arm of the vertical force from the low edge; m"
    texts(7) = "weight of the footing; a number of at least 0 kN/m; default 0"
    texts(8) = "arm of that weight; b/2 if left out; a number above 0 m; optional"
    texts(9) = "active thrust; a number of at least 0 kN/m; default 0"
    texts(10) = "its arm about the centre, positive where it adds to the turning; m; default 0"
    texts(11) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: slices, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_KST_DEEP_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_KST_DEEP: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_DEEP_SLICES()
    Dim texts(0 To 11) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "depth of the base under the floor on the low side; a number of at least 0 m"
    texts(2) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(3) = "angle of internal friction; a number from 0 to 60 deg"
    texts(4) = "cohesion; a number of at least 0 kPa"
    texts(5) = "vertical force; a number of at least 0 kN/m"
    texts(6) = "arm of the vertical force from the low edge; m"
    texts(7) = "weight of the footing; a number of at least 0 kN/m; default 0"
    texts(8) = "arm of that weight; b/2 if left out; a number above 0 m; optional"
    texts(9) = "active thrust; a number of at least 0 kN/m; default 0"
    texts(10) = "its arm about the centre, positive where it adds to the turning; m; default 0"
    texts(11) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: slices, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_DEEP_SLICES", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The slice table of GEO_KST_DEEP; x runs from the centre of rotation toward the footing."
End Sub

Private Sub Register_GEO_TWOLAYER_PU()
    Dim texts(0 To 13) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "effective overburden at the level of the base; a number of at least 0 kPa"
    texts(3) = "depth from the base to the lower layer; a number of at least 0 m"
    texts(4) = XlgeoText("unit weight of the soil, upper layer; a number of at least 0 kN/m~00B3")
    texts(5) = "angle of internal friction, upper layer; a number from 0 to 60 deg"
    texts(6) = "cohesion, upper layer; a number of at least 0 kPa"
    texts(7) = XlgeoText("unit weight of the soil, lower layer; a number of at least 0 kN/m~00B3")
    texts(8) = "angle of internal friction, lower layer; a number from 0 to 60 deg"
    texts(9) = "cohesion, lower layer; a number of at least 0 kPa"
    texts(10) = "the load's angle to the vertical, along b; a number from 0 to 60 deg; default 0"
    texts(11) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(12) = "eccentricity along the length; m; default 0"
    texts(13) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: factors, method, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_TWOLAYER_PU", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Ultimate vertical force on two soil layers: SP 22 for each, blended by log spirals and held to limit analysis. Unfactored."
End Sub

Private Sub Register_GEO_TWOLAYER_PU_STEPS()
    Dim texts(0 To 13) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "effective overburden at the level of the base; a number of at least 0 kPa"
    texts(3) = "depth from the base to the lower layer; a number of at least 0 m"
    texts(4) = XlgeoText("unit weight of the soil, upper layer; a number of at least 0 kN/m~00B3")
    texts(5) = "angle of internal friction, upper layer; a number from 0 to 60 deg"
    texts(6) = "cohesion, upper layer; a number of at least 0 kPa"
    texts(7) = XlgeoText("unit weight of the soil, lower layer; a number of at least 0 kN/m~00B3")
    texts(8) = "angle of internal friction, lower layer; a number from 0 to 60 deg"
    texts(9) = "cohesion, lower layer; a number of at least 0 kPa"
    texts(10) = "the load's angle to the vertical, along b; a number from 0 to 60 deg; default 0"
    texts(11) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(12) = "eccentricity along the length; m; default 0"
    texts(13) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: factors, method, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_TWOLAYER_PU_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_TWOLAYER_PU: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_TWOLAYER_DEPTH()
    Dim texts(0 To 12) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "effective overburden at the level of the base; a number of at least 0 kPa"
    texts(2) = XlgeoText("unit weight of the soil, upper layer; a number of at least 0 kN/m~00B3")
    texts(3) = "angle of internal friction, upper layer; a number from 0 to 60 deg"
    texts(4) = "cohesion, upper layer; a number of at least 0 kPa"
    texts(5) = XlgeoText("unit weight of the soil, lower layer; a number of at least 0 kN/m~00B3")
    texts(6) = "angle of internal friction, lower layer; a number from 0 to 60 deg"
    texts(7) = "cohesion, lower layer; a number of at least 0 kPa"
    texts(8) = "the load's angle to the vertical, along b; a number from 0 to 60 deg; default 0"
    texts(9) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(10) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: method, lang, gamma_w, rows"
    texts(11) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(12) = "eccentricity along the length; m; default 0"
    Application.MacroOptions Macro:="GEO_TWOLAYER_DEPTH", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Depth below the base beyond which the lower layer has no effect. A pad's length follows the options."
End Sub

Private Sub Register_GEO_TWOLAYER_DEPTH_STEPS()
    Dim texts(0 To 12) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "effective overburden at the level of the base; a number of at least 0 kPa"
    texts(2) = XlgeoText("unit weight of the soil, upper layer; a number of at least 0 kN/m~00B3")
    texts(3) = "angle of internal friction, upper layer; a number from 0 to 60 deg"
    texts(4) = "cohesion, upper layer; a number of at least 0 kPa"
    texts(5) = XlgeoText("unit weight of the soil, lower layer; a number of at least 0 kN/m~00B3")
    texts(6) = "angle of internal friction, lower layer; a number from 0 to 60 deg"
    texts(7) = "cohesion, lower layer; a number of at least 0 kPa"
    texts(8) = "the load's angle to the vertical, along b; a number from 0 to 60 deg; default 0"
    texts(9) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(10) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: method, lang, gamma_w, rows"
    texts(11) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(12) = "eccentricity along the length; m; default 0"
    Application.MacroOptions Macro:="GEO_TWOLAYER_DEPTH_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_TWOLAYER_DEPTH: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_SPIRAL_PU()
    Dim texts(0 To 5) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "effective overburden at the level of the base; a number of at least 0 kPa"
    texts(2) = "rows of h, gamma, phi, c from the base down; the last has no bottom"
    texts(3) = "the load's angle to the vertical, along b; a number from 0 to 60 deg; default 0"
    texts(4) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows, limit_state"
    Application.MacroOptions Macro:="GEO_SPIRAL_PU", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Upper bound on the vertical force of a strip on any number of layers, by log spirals. It overestimates: not a design value."
End Sub

Private Sub Register_GEO_SPIRAL_PU_STEPS()
    Dim texts(0 To 5) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "effective overburden at the level of the base; a number of at least 0 kPa"
    texts(2) = "rows of h, gamma, phi, c from the base down; the last has no bottom"
    texts(3) = "the load's angle to the vertical, along b; a number from 0 to 60 deg; default 0"
    texts(4) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows, limit_state"
    Application.MacroOptions Macro:="GEO_SPIRAL_PU_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_SPIRAL_PU: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_SPIRAL_LINE()
    Dim texts(0 To 5) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "effective overburden at the level of the base; a number of at least 0 kPa"
    texts(2) = "rows of h, gamma, phi, c from the base down; the last has no bottom"
    texts(3) = "the load's angle to the vertical, along b; a number from 0 to 60 deg; default 0"
    texts(4) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows, limit_state"
    Application.MacroOptions Macro:="GEO_SPIRAL_LINE", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The slip line of GEO_SPIRAL_PU: x from the footing's middle along the horizontal force, z down from the base."
End Sub

Private Sub Register_GEO_SETTLEMENT()
    Dim texts(0 To 6) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "depth of the base below the ground; a number of at least 0 m"
    texts(3) = "mean pressure under the base; a number of at least 0 kPa"
    texts(4) = "rows of h, gamma, modulus from the ground down, and under a header also name, gamma_sat, modulus_reload"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: water_depth, pit_b, pit_length, surcharge, gamma_w, lang, rows, limit" & _
        "_state"
    texts(6) = "other footings at the same level: rows of x (along b), y (along the length), b, length, p, centre to centre; optional"
    Application.MacroOptions Macro:="GEO_SETTLEMENT", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Settlement of a footing's centre by layer summation, SP 22.13330 clause 5.6.31."
End Sub

Private Sub Register_GEO_SETTLEMENT_STEPS()
    Dim texts(0 To 6) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "depth of the base below the ground; a number of at least 0 m"
    texts(3) = "mean pressure under the base; a number of at least 0 kPa"
    texts(4) = "rows of h, gamma, modulus from the ground down, and under a header also name, gamma_sat, modulus_reload"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: water_depth, pit_b, pit_length, surcharge, gamma_w, lang, rows, limit" & _
        "_state"
    texts(6) = "other footings at the same level: rows of x (along b), y (along the length), b, length, p, centre to centre; optional"
    Application.MacroOptions Macro:="GEO_SETTLEMENT_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_SETTLEMENT: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_SETTLEMENT_LAYERS()
    Dim texts(0 To 6) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "depth of the base below the ground; a number of at least 0 m"
    texts(3) = "mean pressure under the base; a number of at least 0 kPa"
    texts(4) = "rows of h, gamma, modulus from the ground down, and under a header also name, gamma_sat, modulus_reload"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: water_depth, pit_b, pit_length, surcharge, gamma_w, lang, rows, limit" & _
        "_state"
    texts(6) = "other footings at the same level: rows of x (along b), y (along the length), b, length, p, centre to centre; optional"
    Application.MacroOptions Macro:="GEO_SETTLEMENT_LAYERS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:=XlgeoText("The sublayers of GEO_SETTLEMENT, with z down from the base. The columns from alpha to sigma_zgamma are means over h: ~03C3zp = alpha~00B7p + sigma_added, ~03C3z~03B3 " & _
        "= alpha_pit~00B7~03C3zg0. The shares s, in m, sum to the settlement.")
End Sub

Private Sub Register_GEO_SIGMA_Z()
    Dim texts(0 To 6) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "pressure on the loaded area; kPa"
    texts(3) = "depth below the loaded area; a number of at least 0 m"
    texts(4) = "distance from the centre along b; m; default 0"
    texts(5) = "distance from the centre along the length; m; default 0"
    texts(6) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_SIGMA_Z", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Vertical elastic stress at any point below a uniformly loaded rectangle or strip."
End Sub

Private Sub Register_GEO_SIGMA_Z_STEPS()
    Dim texts(0 To 6) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "pressure on the loaded area; kPa"
    texts(3) = "depth below the loaded area; a number of at least 0 m"
    texts(4) = "distance from the centre along b; m; default 0"
    texts(5) = "distance from the centre along the length; m; default 0"
    texts(6) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_SIGMA_Z_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_SIGMA_Z: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_TILT()
    Dim texts(0 To 6) As String
    texts(0) = "the side along which the moment acts; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "vertical force; a number of at least 0 kN, kN/m"
    texts(3) = "eccentricity along b; m"
    texts(4) = "deformation modulus E; a number above 0 kPa"
    texts(5) = "Poisson's ratio; a number from 0 to 0.5"
    texts(6) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_TILT", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Tilt of a rigid footing along b on uniform ground, SP 22.13330 clause 5.6.44, as a slope."
End Sub

Private Sub Register_GEO_TILT_STEPS()
    Dim texts(0 To 6) As String
    texts(0) = "the side along which the moment acts; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "vertical force; a number of at least 0 kN, kN/m"
    texts(3) = "eccentricity along b; m"
    texts(4) = "deformation modulus E; a number above 0 kPa"
    texts(5) = "Poisson's ratio; a number from 0 to 0.5"
    texts(6) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_TILT_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_TILT: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_P_EDGE()
    Dim texts(0 To 5) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "vertical force at the base, with the footing's weight; a number of at least 0 kN, kN/m"
    texts(3) = "eccentricity along b; m; default 0"
    texts(4) = "eccentricity along the length; m; default 0"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_P_EDGE", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Greatest contact pressure under a rigid base, with no tension: at an edge, or at a corner if both eccentricities are given."
End Sub

Private Sub Register_GEO_P_EDGE_STEPS()
    Dim texts(0 To 5) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "length of the footing; 0 or blank for a strip; a number of at least 0 m; default 0"
    texts(2) = "vertical force at the base, with the footing's weight; a number of at least 0 kN, kN/m"
    texts(3) = "eccentricity along b; m; default 0"
    texts(4) = "eccentricity along the length; m; default 0"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_P_EDGE_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_P_EDGE: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_WIDTH()
    Dim texts(0 To 7) As String
    texts(0) = "service load at the footing's top; a number above 0 kN, kN/m"
    texts(1) = "length over b; 0 or blank for a strip; a number of at least 0; default 0"
    texts(2) = "depth of the base below the ground; a number of at least 0 m"
    texts(3) = "a header, then rows of h, gamma, modulus, phi, c from the ground down; optionally name, gamma_sat, modulus_reload, and columns for limit states I and " & _
        "II"
    texts(4) = XlgeoText("service moment at the top, acting along b; kN~00B7m; default 0")
    texts(5) = XlgeoText("the same along the length; kN~00B7m; default 0")
    texts(6) = "service horizontal force at the top, along b; its moment always adds to m_b; kN, kN/m; default 0"
    texts(7) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: step, b_max, s_max, gamma_mean, load_factor, water_depth, arm, cranes" & _
        ", gamma_c1, gamma_c2, k, gamma_c_weak, gamma_c, gamma_n, factors, gamma_w, lang, rows"
    Application.MacroOptions Macro:="GEO_WIDTH", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Least width of a footing that passes SP 22.13330: R, edge pressures, lift-off, weak layers, Nu, sliding and settlement. Tilt and differential settleme" & _
        "nt are not checked."
End Sub

Private Sub Register_GEO_WIDTH_STEPS()
    Dim texts(0 To 7) As String
    texts(0) = "service load at the footing's top; a number above 0 kN, kN/m"
    texts(1) = "length over b; 0 or blank for a strip; a number of at least 0; default 0"
    texts(2) = "depth of the base below the ground; a number of at least 0 m"
    texts(3) = "a header, then rows of h, gamma, modulus, phi, c from the ground down; optionally name, gamma_sat, modulus_reload, and columns for limit states I and " & _
        "II"
    texts(4) = XlgeoText("service moment at the top, acting along b; kN~00B7m; default 0")
    texts(5) = XlgeoText("the same along the length; kN~00B7m; default 0")
    texts(6) = "service horizontal force at the top, along b; its moment always adds to m_b; kN, kN/m; default 0"
    texts(7) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: step, b_max, s_max, gamma_mean, load_factor, water_depth, arm, cranes" & _
        ", gamma_c1, gamma_c2, k, gamma_c_weak, gamma_c, gamma_n, factors, gamma_w, lang, rows"
    Application.MacroOptions Macro:="GEO_WIDTH_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_WIDTH: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_FOOTING_CHECKS()
    Dim texts(0 To 8) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "service load at the footing's top; a number above 0 kN, kN/m"
    texts(2) = "length over b; 0 or blank for a strip; a number of at least 0; default 0"
    texts(3) = "depth of the base below the ground; a number of at least 0 m"
    texts(4) = "a header, then rows of h, gamma, modulus, phi, c from the ground down; optionally name, gamma_sat, modulus_reload, and columns for limit states I and " & _
        "II"
    texts(5) = XlgeoText("service moment at the top, acting along b; kN~00B7m; default 0")
    texts(6) = XlgeoText("the same along the length; kN~00B7m; default 0")
    texts(7) = "service horizontal force at the top, along b; its moment always adds to m_b; kN, kN/m; default 0"
    texts(8) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: s_max, gamma_mean, load_factor, water_depth, arm, cranes, gamma_c1, g" & _
        "amma_c2, k, gamma_c_weak, gamma_c, gamma_n, factors, gamma_w, lang, rows"
    Application.MacroOptions Macro:="GEO_FOOTING_CHECKS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The checks of GEO_WIDTH at a given width, a row for each footing in its ranges. A utilisation of at most 1 passes, and 999 means no resistance. The co" & _
        "lumn problem explains a row's error."
End Sub

Private Sub Register_GEO_KST_CIRCLE()
    Dim texts(0 To 10) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "x of the circle's centre; m"
    texts(3) = "y of the circle's centre; m"
    texts(4) = "radius of the circle; a number above 0 m"
    texts(5) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(6) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(7) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(8) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(9) = "Keys: slices, kh, kv, crack_depth, crack_fill, interslice, k_required, shape, base, min_depth, entry_min, entry_max, exit_min, exit_max, entry_y_min, " & _
        "entry_y_max, exit_y_min, exit_y_max, composite, gamma_w, drainage, phreatic, lang, rows, limit_state"
    texts(10) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_KST_CIRCLE", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Factor of safety of a slope on a given circle."
End Sub

Private Sub Register_GEO_KST_CIRCLE_STEPS()
    Dim texts(0 To 10) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "x of the circle's centre; m"
    texts(3) = "y of the circle's centre; m"
    texts(4) = "radius of the circle; a number above 0 m"
    texts(5) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(6) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(7) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(8) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(9) = "Keys: slices, kh, kv, crack_depth, crack_fill, interslice, k_required, shape, base, min_depth, entry_min, entry_max, exit_min, exit_max, entry_y_min, " & _
        "entry_y_max, exit_y_min, exit_y_max, composite, gamma_w, drainage, phreatic, lang, rows, limit_state"
    texts(10) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_KST_CIRCLE_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_KST_CIRCLE: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_KST_POLYLINE()
    Dim texts(0 To 8) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "one row xc, yc, r, or points x, y"
    texts(3) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(4) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(5) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(6) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(7) = "Keys: slices, kh, kv, crack_depth, crack_fill, interslice, k_required, shape, base, min_depth, entry_min, entry_max, exit_min, exit_max, entry_y_min, " & _
        "entry_y_max, exit_y_min, exit_y_max, composite, gamma_w, drainage, phreatic, lang, rows, limit_state"
    texts(8) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_KST_POLYLINE", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Factor of safety of a slope on a given plane or broken surface."
End Sub

Private Sub Register_GEO_KST_POLYLINE_STEPS()
    Dim texts(0 To 8) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "one row xc, yc, r, or points x, y"
    texts(3) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(4) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(5) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(6) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(7) = "Keys: slices, kh, kv, crack_depth, crack_fill, interslice, k_required, shape, base, min_depth, entry_min, entry_max, exit_min, exit_max, entry_y_min, " & _
        "entry_y_max, exit_y_min, exit_y_max, composite, gamma_w, drainage, phreatic, lang, rows, limit_state"
    texts(8) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_KST_POLYLINE_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_KST_POLYLINE: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_SLICES()
    Dim texts(0 To 8) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "one row xc, yc, r, or points x, y"
    texts(3) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(4) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(5) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(6) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(7) = "Keys: slices, kh, kv, crack_depth, crack_fill, interslice, k_required, shape, base, min_depth, entry_min, entry_max, exit_min, exit_max, entry_y_min, " & _
        "entry_y_max, exit_y_min, exit_y_max, composite, gamma_w, drainage, phreatic, lang, rows, limit_state"
    texts(8) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_SLICES", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The slices on a given surface, one a row, with the method's forces."
End Sub

Private Sub Register_GEO_SUPPORT_FORCES()
    Dim texts(0 To 8) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "one row xc, yc, r, or points x, y"
    texts(3) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(4) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(5) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(6) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(7) = "Keys: slices, kh, kv, crack_depth, crack_fill, interslice, k_required, shape, base, min_depth, entry_min, entry_max, exit_min, exit_max, entry_y_min, " & _
        "entry_y_max, exit_y_min, exit_y_max, composite, gamma_w, drainage, phreatic, lang, rows, limit_state"
    texts(8) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_SUPPORT_FORCES", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The supports on a given surface, one a row: where each is crossed, its force per metre, and what limits it."
End Sub

Private Sub Register_GEO_KST_MIN()
    Dim texts(0 To 7) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(3) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(4) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(5) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(6) = "Keys: slices, kh, kv, crack_depth, crack_fill, interslice, k_required, shape, base, min_depth, entry_min, entry_max, exit_min, exit_max, entry_y_min, " & _
        "entry_y_max, exit_y_min, exit_y_max, composite, gamma_w, drainage, phreatic, lang, rows, limit_state"
    texts(7) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_KST_MIN", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The least factor of safety of a slope, by a search that needs no starting guess."
End Sub

Private Sub Register_GEO_KST_MIN_STEPS()
    Dim texts(0 To 7) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(3) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(4) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(5) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(6) = "Keys: slices, kh, kv, crack_depth, crack_fill, interslice, k_required, shape, base, min_depth, entry_min, entry_max, exit_min, exit_max, entry_y_min, " & _
        "entry_y_max, exit_y_min, exit_y_max, composite, gamma_w, drainage, phreatic, lang, rows, limit_state"
    texts(7) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_KST_MIN_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_KST_MIN: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_CRITICAL_SURFACE()
    Dim texts(0 To 7) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(3) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(4) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(5) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(6) = "Keys: slices, kh, kv, crack_depth, crack_fill, interslice, k_required, shape, base, min_depth, entry_min, entry_max, exit_min, exit_max, entry_y_min, " & _
        "entry_y_max, exit_y_min, exit_y_max, composite, gamma_w, drainage, phreatic, lang, rows, limit_state"
    texts(7) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_CRITICAL_SURFACE", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The surface of GEO_KST_MIN, with no header, ready to pass as surface."
End Sub

Private Sub Register_GEO_KST_MAP()
    Dim texts(0 To 7) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(3) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(4) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(5) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(6) = "Keys: slices, kh, kv, crack_depth, crack_fill, interslice, k_required, shape, base, min_depth, entry_min, entry_max, exit_min, exit_max, entry_y_min, " & _
        "entry_y_max, exit_y_min, exit_y_max, composite, gamma_w, drainage, phreatic, lang, rows, limit_state"
    texts(7) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_KST_MAP", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:=XlgeoText("The least factor about each centre of an 11 ~00D7 11 grid around the critical one.")
End Sub

Private Sub Register_GEO_SETBACK()
    Dim texts(0 To 8) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "required factor of safety; a number above 0"
    texts(3) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(4) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(5) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(6) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(7) = "Keys: slices, kh, kv, crack_depth, crack_fill, interslice, shape, base, min_depth, entry_min, entry_max, exit_min, exit_max, entry_y_min, entry_y_max," & _
        " exit_y_min, exit_y_max, composite, gamma_w, drainage, phreatic, lang, rows, limit_state"
    texts(8) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_SETBACK", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="x of the farthest point behind the crest that a surface with a factor below k_required reaches."
End Sub

Private Sub Register_GEO_SETBACK_STEPS()
    Dim texts(0 To 8) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "required factor of safety; a number above 0"
    texts(3) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(4) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(5) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(6) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(7) = "Keys: slices, kh, kv, crack_depth, crack_fill, interslice, shape, base, min_depth, entry_min, entry_max, exit_min, exit_max, entry_y_min, entry_y_max," & _
        " exit_y_min, exit_y_max, composite, gamma_w, drainage, phreatic, lang, rows, limit_state"
    texts(8) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_SETBACK_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_SETBACK: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_SECTION()
    Dim texts(0 To 6) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(3) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(4) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(5) = "Keys: slices, kh, kv, crack_depth, crack_fill, interslice, k_required, shape, base, min_depth, entry_min, entry_max, exit_min, exit_max, entry_y_min, " & _
        "entry_y_max, exit_y_min, exit_y_max, composite, gamma_w, drainage, phreatic, lang, rows, limit_state"
    texts(6) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_SECTION", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The section as it was understood, as lines to plot: ground, soil tops, water, loads, supports, and a place for each soil's name."
End Sub

Private Sub Register_GEO_DRAWING()
    Dim texts(0 To 9) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "one row xc, yc, r, or points x, y; optional"
    texts(3) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(4) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(5) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(6) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(7) = "Keys: slices, kh, kv, crack_depth, crack_fill, interslice, k_required, shape, base, min_depth, entry_min, entry_max, exit_min, exit_max, entry_y_min, " & _
        "entry_y_max, exit_y_min, exit_y_max, composite, gamma_w, drainage, phreatic, lang, rows, limit_state"
    texts(8) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    texts(9) = "points x, y of one more line to draw, such as GEO_KST_MECHANISM; optional"
    Application.MacroOptions Macro:="GEO_DRAWING", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:=XlgeoText("A section and its slip surface as the slope template charts them, scaled to a frame of 16 ~00D7 9: each soil's thickness, the lines and the labels. At mos" & _
        "t 20 soils, 8 loads and 20 supports.")
End Sub

Private Sub Register_GEO_KH_CRITICAL()
    Dim texts(0 To 8) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "one row xc, yc, r, or points x, y; searched for if left out; optional"
    texts(3) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(4) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(5) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(6) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(7) = "Keys: slices, kh, kv, crack_depth, crack_fill, interslice, k_required, shape, base, min_depth, entry_min, entry_max, exit_min, exit_max, entry_y_min, " & _
        "entry_y_max, exit_y_min, exit_y_max, composite, gamma_w, drainage, phreatic, lang, rows, limit_state"
    texts(8) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_KH_CRITICAL", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The horizontal seismic coefficient at which a slope's factor of safety is 1."
End Sub

Private Sub Register_GEO_KH_CRITICAL_STEPS()
    Dim texts(0 To 8) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "one row xc, yc, r, or points x, y; searched for if left out; optional"
    texts(3) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(4) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(5) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(6) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(7) = "Keys: slices, kh, kv, crack_depth, crack_fill, interslice, k_required, shape, base, min_depth, entry_min, entry_max, exit_min, exit_max, entry_y_min, " & _
        "entry_y_max, exit_y_min, exit_y_max, composite, gamma_w, drainage, phreatic, lang, rows, limit_state"
    texts(8) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_KH_CRITICAL_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_KH_CRITICAL: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_BACK_ANALYSIS()
    Dim texts(0 To 10) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "name of the soil whose strength is sought"
    texts(3) = "which of its strengths is sought; one of c, phi, cu"
    texts(4) = "one row xc, yc, r, or points x, y; searched for if left out; optional"
    texts(5) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(6) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(7) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(8) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(9) = "Keys: slices, kh, kv, crack_depth, crack_fill, interslice, k_required, shape, base, min_depth, entry_min, entry_max, exit_min, exit_max, entry_y_min, " & _
        "entry_y_max, exit_y_min, exit_y_max, composite, gamma_w, drainage, phreatic, lang, rows, limit_state"
    texts(10) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_BACK_ANALYSIS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The c, phi or cu of one soil at which a slope's factor of safety is k_required, or 1."
End Sub

Private Sub Register_GEO_BACK_ANALYSIS_STEPS()
    Dim texts(0 To 10) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "name of the soil whose strength is sought"
    texts(3) = "which of its strengths is sought; one of c, phi, cu"
    texts(4) = "one row xc, yc, r, or points x, y; searched for if left out; optional"
    texts(5) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(6) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(7) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(8) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(9) = "Keys: slices, kh, kv, crack_depth, crack_fill, interslice, k_required, shape, base, min_depth, entry_min, entry_max, exit_min, exit_max, entry_y_min, " & _
        "entry_y_max, exit_y_min, exit_y_max, composite, gamma_w, drainage, phreatic, lang, rows, limit_state"
    texts(10) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_BACK_ANALYSIS_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_BACK_ANALYSIS: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_PF()
    Dim texts(0 To 8) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "one row xc, yc, r, or points x, y; searched for if left out; optional"
    texts(3) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(4) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(5) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(6) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(7) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: xlgeo functions GEO_PF"
    texts(8) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_PF", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Probability that a slope's factor of safety is below 1, from the soils' columns sd_c, sd_phi, sd_gamma, sd_ru and their like. Never below 3/samples, t" & _
        "he least that the samples can show."
End Sub

Private Sub Register_GEO_PF_STEPS()
    Dim texts(0 To 8) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "one row xc, yc, r, or points x, y; searched for if left out; optional"
    texts(3) = "method of slices; fellenius on a circle and spencer on a polyline if left out; one of fellenius, bishop, janbu, spencer, morgenstern_price, shakhunyan" & _
        "ts, deficit; optional"
    texts(4) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(5) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(6) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(7) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: xlgeo functions GEO_PF"
    texts(8) = "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, and optionally t_head, bond, spacing, dia" & _
        "meter, applied (passive, active); optional"
    Application.MacroOptions Macro:="GEO_PF_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_PF: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_SLOPE_ANGLE()
    Dim texts(0 To 4) As String
    texts(0) = "angle of internal friction; a number from 0 to 60 deg"
    texts(1) = XlgeoText("buoyant unit weight of a seeping slope; leave out if dry; a number above 0 kN/m~00B3; optional")
    texts(2) = "porosity n; the safer n = 1 if left out; a number from 1e-06 to 1; optional"
    texts(3) = XlgeoText("factor that divides c and tan ~03C6; a number above 0; default 1")
    texts(4) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: gamma_w, lang, rows"
    Application.MacroOptions Macro:="GEO_SLOPE_ANGLE", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Steepest angle of a sand slope, dry or seeping. Unfactored unless k is given."
End Sub

Private Sub Register_GEO_SLOPE_ANGLE_STEPS()
    Dim texts(0 To 4) As String
    texts(0) = "angle of internal friction; a number from 0 to 60 deg"
    texts(1) = XlgeoText("buoyant unit weight of a seeping slope; leave out if dry; a number above 0 kN/m~00B3; optional")
    texts(2) = "porosity n; the safer n = 1 if left out; a number from 1e-06 to 1; optional"
    texts(3) = XlgeoText("factor that divides c and tan ~03C6; a number above 0; default 1")
    texts(4) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: gamma_w, lang, rows"
    Application.MacroOptions Macro:="GEO_SLOPE_ANGLE_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_SLOPE_ANGLE: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_HCR()
    Dim texts(0 To 5) As String
    texts(0) = XlgeoText("unit weight of the soil; a number above 0 kN/m~00B3")
    texts(1) = "angle of internal friction; a number from 0 to 60 deg"
    texts(2) = "cohesion; a number of at least 0 kPa"
    texts(3) = "surcharge; a number of at least 0 kPa; default 0"
    texts(4) = XlgeoText("factor that divides c and tan ~03C6; a number above 0; default 1")
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_HCR", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Height of an unsupported vertical cut. Unfactored unless k is given."
End Sub

Private Sub Register_GEO_HCR_STEPS()
    Dim texts(0 To 5) As String
    texts(0) = XlgeoText("unit weight of the soil; a number above 0 kN/m~00B3")
    texts(1) = "angle of internal friction; a number from 0 to 60 deg"
    texts(2) = "cohesion; a number of at least 0 kPa"
    texts(3) = "surcharge; a number of at least 0 kPa; default 0"
    texts(4) = XlgeoText("factor that divides c and tan ~03C6; a number above 0; default 1")
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_HCR_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_HCR: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_CREST_PU()
    Dim texts(0 To 6) As String
    texts(0) = "distance behind the crest; a number of at least 0 m"
    texts(1) = "angle of the slope; a number from 0 to 90 deg"
    texts(2) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(3) = "angle of internal friction; a number from 0 to 60 deg"
    texts(4) = "cohesion; a number of at least 0 kPa"
    texts(5) = XlgeoText("factor that divides c and tan ~03C6; a number above 0; default 1")
    texts(6) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_CREST_PU", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Limit pressure behind the crest of a slope, by characteristics. Unfactored unless k is given."
End Sub

Private Sub Register_GEO_CREST_PU_STEPS()
    Dim texts(0 To 6) As String
    texts(0) = "distance behind the crest; a number of at least 0 m"
    texts(1) = "angle of the slope; a number from 0 to 90 deg"
    texts(2) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(3) = "angle of internal friction; a number from 0 to 60 deg"
    texts(4) = "cohesion; a number of at least 0 kPa"
    texts(5) = XlgeoText("factor that divides c and tan ~03C6; a number above 0; default 1")
    texts(6) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_CREST_PU_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_CREST_PU: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_EQUAL_SLOPE()
    Dim texts(0 To 5) As String
    texts(0) = "depth below the crest; a number of at least 0 m"
    texts(1) = XlgeoText("unit weight of the soil; a number above 0 kN/m~00B3")
    texts(2) = "angle of internal friction; a number from 0 to 60 deg"
    texts(3) = "cohesion; a number of at least 0 kPa"
    texts(4) = XlgeoText("factor that divides c and tan ~03C6; a number above 0; default 1")
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_EQUAL_SLOPE", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Horizontal offset of the equally stable slope at a depth below its crest. Unfactored unless k is given."
End Sub

Private Sub Register_GEO_EQUAL_SLOPE_STEPS()
    Dim texts(0 To 5) As String
    texts(0) = "depth below the crest; a number of at least 0 m"
    texts(1) = XlgeoText("unit weight of the soil; a number above 0 kN/m~00B3")
    texts(2) = "angle of internal friction; a number from 0 to 60 deg"
    texts(3) = "cohesion; a number of at least 0 kPa"
    texts(4) = XlgeoText("factor that divides c and tan ~03C6; a number above 0; default 1")
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_EQUAL_SLOPE_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_EQUAL_SLOPE: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_KA()
    Dim texts(0 To 4) As String
    texts(0) = "angle of internal friction; a number from 0 to 60 deg"
    texts(1) = "angle of wall friction; a number from -60 to 60 deg; default 0"
    texts(2) = "the back's angle to the vertical, positive when soil rests on it; a number from -65 to 65 deg; default 0"
    texts(3) = "slope of the fill, positive rising away from the wall; a number from -60 to 60 deg; default 0"
    texts(4) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: method, kh, kv, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_KA", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:=XlgeoText("Active coefficient K in E = K~00B7~03B3~00B7h~00B2/2, with E at delta to the back's normal.")
End Sub

Private Sub Register_GEO_KA_STEPS()
    Dim texts(0 To 4) As String
    texts(0) = "angle of internal friction; a number from 0 to 60 deg"
    texts(1) = "angle of wall friction; a number from -60 to 60 deg; default 0"
    texts(2) = "the back's angle to the vertical, positive when soil rests on it; a number from -65 to 65 deg; default 0"
    texts(3) = "slope of the fill, positive rising away from the wall; a number from -60 to 60 deg; default 0"
    texts(4) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: method, kh, kv, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_KA_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_KA: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_KP()
    Dim texts(0 To 4) As String
    texts(0) = "angle of internal friction; a number from 0 to 60 deg"
    texts(1) = "angle of wall friction; a number from -60 to 60 deg; default 0"
    texts(2) = "the back's angle to the vertical, positive when soil rests on it; a number from -65 to 65 deg; default 0"
    texts(3) = "slope of the fill, positive rising away from the wall; a number from -60 to 60 deg; default 0"
    texts(4) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: method, kh, kv, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_KP", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:=XlgeoText("Passive coefficient K in E = K~00B7~03B3~00B7h~00B2/2, with E at delta to the back's normal.")
End Sub

Private Sub Register_GEO_KP_STEPS()
    Dim texts(0 To 4) As String
    texts(0) = "angle of internal friction; a number from 0 to 60 deg"
    texts(1) = "angle of wall friction; a number from -60 to 60 deg; default 0"
    texts(2) = "the back's angle to the vertical, positive when soil rests on it; a number from -65 to 65 deg; default 0"
    texts(3) = "slope of the fill, positive rising away from the wall; a number from -60 to 60 deg; default 0"
    texts(4) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: method, kh, kv, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_KP_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_KP: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_EA()
    Dim texts(0 To 8) As String
    texts(0) = "height of the wall; a number above 0 m"
    texts(1) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(2) = "angle of internal friction; a number from 0 to 60 deg"
    texts(3) = "cohesion; a number of at least 0 kPa"
    texts(4) = "surcharge; a number of at least 0 kPa; default 0"
    texts(5) = "angle of wall friction; a number from -60 to 60 deg; default 0"
    texts(6) = "the back's angle to the vertical, positive when soil rests on it; a number from -65 to 65 deg; default 0"
    texts(7) = "slope of the fill, positive rising away from the wall; a number from -60 to 60 deg; default 0"
    texts(8) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: method, kh, kv, water_depth, gamma_sat, gamma_w, kh_height, crack_fil" & _
        "l, lang, rows"
    Application.MacroOptions Macro:="GEO_EA", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Active thrust of the soil per metre of wall, at delta to the back's normal. Unfactored. Water in the crack is added; the water table's own thrust is i" & _
        "n the steps."
End Sub

Private Sub Register_GEO_EA_STEPS()
    Dim texts(0 To 8) As String
    texts(0) = "height of the wall; a number above 0 m"
    texts(1) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(2) = "angle of internal friction; a number from 0 to 60 deg"
    texts(3) = "cohesion; a number of at least 0 kPa"
    texts(4) = "surcharge; a number of at least 0 kPa; default 0"
    texts(5) = "angle of wall friction; a number from -60 to 60 deg; default 0"
    texts(6) = "the back's angle to the vertical, positive when soil rests on it; a number from -65 to 65 deg; default 0"
    texts(7) = "slope of the fill, positive rising away from the wall; a number from -60 to 60 deg; default 0"
    texts(8) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: method, kh, kv, water_depth, gamma_sat, gamma_w, kh_height, crack_fil" & _
        "l, lang, rows"
    Application.MacroOptions Macro:="GEO_EA_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_EA: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_EP()
    Dim texts(0 To 8) As String
    texts(0) = "height of the wall; a number above 0 m"
    texts(1) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(2) = "angle of internal friction; a number from 0 to 60 deg"
    texts(3) = "cohesion; a number of at least 0 kPa"
    texts(4) = "surcharge; a number of at least 0 kPa; default 0"
    texts(5) = "angle of wall friction; a number from -60 to 60 deg; default 0"
    texts(6) = "the back's angle to the vertical, positive when soil rests on it; a number from -65 to 65 deg; default 0"
    texts(7) = "slope of the fill, positive rising away from the wall; a number from -60 to 60 deg; default 0"
    texts(8) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: method, kh, kv, water_depth, gamma_sat, gamma_w, kh_height, lang, row" & _
        "s"
    Application.MacroOptions Macro:="GEO_EP", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Passive thrust of the soil per metre of wall, at delta to the back's normal. Unfactored. The water's own thrust is in the steps."
End Sub

Private Sub Register_GEO_EP_STEPS()
    Dim texts(0 To 8) As String
    texts(0) = "height of the wall; a number above 0 m"
    texts(1) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(2) = "angle of internal friction; a number from 0 to 60 deg"
    texts(3) = "cohesion; a number of at least 0 kPa"
    texts(4) = "surcharge; a number of at least 0 kPa; default 0"
    texts(5) = "angle of wall friction; a number from -60 to 60 deg; default 0"
    texts(6) = "the back's angle to the vertical, positive when soil rests on it; a number from -65 to 65 deg; default 0"
    texts(7) = "slope of the fill, positive rising away from the wall; a number from -60 to 60 deg; default 0"
    texts(8) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: method, kh, kv, water_depth, gamma_sat, gamma_w, kh_height, lang, row" & _
        "s"
    Application.MacroOptions Macro:="GEO_EP_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_EP: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_E0()
    Dim texts(0 To 4) As String
    texts(0) = "height of the wall; a number above 0 m"
    texts(1) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(2) = "Poisson's ratio; may be blank if the option k0 is given; a number from 0 to 0.5; optional"
    texts(3) = "surcharge; a number of at least 0 kPa; default 0"
    texts(4) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: k0, water_depth, gamma_sat, gamma_w, lang, rows"
    Application.MacroOptions Macro:="GEO_E0", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Thrust of the soil at rest per metre of wall. Unfactored."
End Sub

Private Sub Register_GEO_E0_STEPS()
    Dim texts(0 To 4) As String
    texts(0) = "height of the wall; a number above 0 m"
    texts(1) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(2) = "Poisson's ratio; may be blank if the option k0 is given; a number from 0 to 0.5; optional"
    texts(3) = "surcharge; a number of at least 0 kPa; default 0"
    texts(4) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: k0, water_depth, gamma_sat, gamma_w, lang, rows"
    Application.MacroOptions Macro:="GEO_E0_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_E0: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_THRUST()
    Dim texts(0 To 4) As String
    texts(0) = "rows of h, gamma, phi, c from the top down; under a header also name, gamma_sat, delta, epsilon, nu"
    texts(1) = "state of the soil; one of active, passive, rest"
    texts(2) = "surcharge; a number of at least 0 kPa; default 0"
    texts(3) = "slope of the fill, positive rising away from the wall; a number from -60 to 60 deg; default 0"
    texts(4) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: method, kh, kv, water_depth, k0, gamma_w, kh_height, crack_fill, lang" & _
        ", rows, limit_state"
    Application.MacroOptions Macro:="GEO_THRUST", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Horizontal thrust of layered soil and water together, per metre of wall. Unfactored."
End Sub

Private Sub Register_GEO_THRUST_STEPS()
    Dim texts(0 To 4) As String
    texts(0) = "rows of h, gamma, phi, c from the top down; under a header also name, gamma_sat, delta, epsilon, nu"
    texts(1) = "state of the soil; one of active, passive, rest"
    texts(2) = "surcharge; a number of at least 0 kPa; default 0"
    texts(3) = "slope of the fill, positive rising away from the wall; a number from -60 to 60 deg; default 0"
    texts(4) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: method, kh, kv, water_depth, k0, gamma_w, kh_height, crack_fill, lang" & _
        ", rows, limit_state"
    Application.MacroOptions Macro:="GEO_THRUST_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_THRUST: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_PRESSURES()
    Dim texts(0 To 4) As String
    texts(0) = "rows of h, gamma, phi, c from the top down; under a header also name, gamma_sat, delta, epsilon, nu"
    texts(1) = "state of the soil; one of active, passive, rest"
    texts(2) = "surcharge; a number of at least 0 kPa; default 0"
    texts(3) = "slope of the fill, positive rising away from the wall; a number from -60 to 60 deg; default 0"
    texts(4) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: method, kh, kv, water_depth, k0, gamma_w, kh_height, crack_fill, lang" & _
        ", rows, limit_state"
    Application.MacroOptions Macro:="GEO_PRESSURES", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The pressure diagram of GEO_THRUST, for each metre of depth, with two rows at each jump. A curved part is drawn in as many chords as the option rows h" & _
        "as room for."
End Sub

Private Sub Register_GEO_EA_WEDGE()
    Dim texts(0 To 8) As String
    texts(0) = "height of the wall; a number above 0 m"
    texts(1) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(2) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(3) = "angle of internal friction; a number from 0 to 60 deg"
    texts(4) = "cohesion; a number of at least 0 kPa"
    texts(5) = "angle of wall friction; a number from -60 to 60 deg; default 0"
    texts(6) = "the back's angle to the vertical, positive when soil rests on it; a number from -65 to 65 deg; default 0"
    texts(7) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(8) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: kh, kv, kh_height, crack_fill, gamma_w, lang, rows"
    Application.MacroOptions Macro:="GEO_EA_WEDGE", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Active thrust under any ground line and loads, by trial wedges. The wall's top is at (0, 0), the soil at x > 0. Unfactored."
End Sub

Private Sub Register_GEO_EA_WEDGE_STEPS()
    Dim texts(0 To 8) As String
    texts(0) = "height of the wall; a number above 0 m"
    texts(1) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(2) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(3) = "angle of internal friction; a number from 0 to 60 deg"
    texts(4) = "cohesion; a number of at least 0 kPa"
    texts(5) = "angle of wall friction; a number from -60 to 60 deg; default 0"
    texts(6) = "the back's angle to the vertical, positive when soil rests on it; a number from -65 to 65 deg; default 0"
    texts(7) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(8) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: kh, kv, kh_height, crack_fill, gamma_w, lang, rows"
    Application.MacroOptions Macro:="GEO_EA_WEDGE_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_EA_WEDGE: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_PU_LIMIT()
    Dim texts(0 To 5) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "effective overburden at the level of the base; a number of at least 0 kPa"
    texts(2) = "rows of h, gamma, phi, c from the base down, and under a header also gamma_sat, c_gain; the last has no bottom"
    texts(3) = "the load's angle to the vertical, along b; a number from 0 to 60 deg; default 0"
    texts(4) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: bound, gap, footing, water_depth, slope_height, slope_angle, setback," & _
        " gamma_w, lang, rows, limit_state"
    Application.MacroOptions Macro:="GEO_PU_LIMIT", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Rigorous bound on the vertical force at collapse of a rigid strip on any layers, by limit analysis. The lower bound, unless asked otherwise. Unfactore" & _
        "d."
End Sub

Private Sub Register_GEO_PU_LIMIT_STEPS()
    Dim texts(0 To 5) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "effective overburden at the level of the base; a number of at least 0 kPa"
    texts(2) = "rows of h, gamma, phi, c from the base down, and under a header also gamma_sat, c_gain; the last has no bottom"
    texts(3) = "the load's angle to the vertical, along b; a number from 0 to 60 deg; default 0"
    texts(4) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: bound, gap, footing, water_depth, slope_height, slope_angle, setback," & _
        " gamma_w, lang, rows, limit_state"
    Application.MacroOptions Macro:="GEO_PU_LIMIT_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_PU_LIMIT: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_PU_MECHANISM()
    Dim texts(0 To 5) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "effective overburden at the level of the base; a number of at least 0 kPa"
    texts(2) = "rows of h, gamma, phi, c from the base down, and under a header also gamma_sat, c_gain; the last has no bottom"
    texts(3) = "the load's angle to the vertical, along b; a number from 0 to 60 deg; default 0"
    texts(4) = "eccentricity along b, positive in the direction of the horizontal force; m; default 0"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: bound, gap, footing, water_depth, slope_height, slope_angle, setback," & _
        " gamma_w, lang, rows, limit_state"
    Application.MacroOptions Macro:="GEO_PU_MECHANISM", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The outline of the mass that moves in GEO_PU_LIMIT, ready to chart: x from the footing's middle, y up from the base."
End Sub

Private Sub Register_GEO_KST_LIMIT()
    Dim texts(0 To 5) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(3) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(4) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: bound, gap, base, kh, kv, gamma_w, drainage, lang, rows, limit_state"
    Application.MacroOptions Macro:="GEO_KST_LIMIT", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Rigorous bound on a slope's factor of safety, by limit analysis with no assumed surface. The lower bound, unless asked otherwise. It takes no supports" & _
        "."
End Sub

Private Sub Register_GEO_KST_LIMIT_STEPS()
    Dim texts(0 To 5) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(3) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(4) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: bound, gap, base, kh, kv, gamma_w, drainage, lang, rows, limit_state"
    Application.MacroOptions Macro:="GEO_KST_LIMIT_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_KST_LIMIT: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_KST_MECHANISM()
    Dim texts(0 To 5) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(3) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(4) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: bound, gap, base, kh, kv, gamma_w, drainage, lang, rows, limit_state"
    Application.MacroOptions Macro:="GEO_KST_MECHANISM", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The outline of the mass that moves in GEO_KST_LIMIT, ready to chart."
End Sub

Private Sub Register_GEO_THRUST_LIMIT()
    Dim texts(0 To 4) As String
    texts(0) = "rows of h, gamma, phi, c from the top down; under a header also name, gamma_sat, delta, epsilon, nu, c_gain"
    texts(1) = "state of the soil; one of active, passive"
    texts(2) = "surcharge; a number of at least 0 kPa; default 0"
    texts(3) = "slope of the fill, positive rising away from the wall; a number from -60 to 60 deg; default 0"
    texts(4) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: bound, gap, water_depth, gamma_w, lang, rows, limit_state"
    Application.MacroOptions Macro:="GEO_THRUST_LIMIT", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Rigorous bound on the horizontal thrust of soil and water on a vertical wall, by limit analysis: by default the upper if active, the lower if passive." & _
        " No tension crack. Unfactored."
End Sub

Private Sub Register_GEO_THRUST_LIMIT_STEPS()
    Dim texts(0 To 4) As String
    texts(0) = "rows of h, gamma, phi, c from the top down; under a header also name, gamma_sat, delta, epsilon, nu, c_gain"
    texts(1) = "state of the soil; one of active, passive"
    texts(2) = "surcharge; a number of at least 0 kPa; default 0"
    texts(3) = "slope of the fill, positive rising away from the wall; a number from -60 to 60 deg; default 0"
    texts(4) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: bound, gap, water_depth, gamma_w, lang, rows, limit_state"
    Application.MacroOptions Macro:="GEO_THRUST_LIMIT_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_THRUST_LIMIT: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_POINT_K()
    Dim texts(0 To 5) As String
    texts(0) = "horizontal normal stress; kPa"
    texts(1) = "vertical normal stress; kPa"
    texts(2) = "shear stress; kPa"
    texts(3) = "angle of internal friction; a number from 0 to 60 deg"
    texts(4) = "cohesion; a number of at least 0 kPa"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_POINT_K", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Least factor of safety over all planes through a point. Compression is positive."
End Sub

Private Sub Register_GEO_POINT_K_STEPS()
    Dim texts(0 To 5) As String
    texts(0) = "horizontal normal stress; kPa"
    texts(1) = "vertical normal stress; kPa"
    texts(2) = "shear stress; kPa"
    texts(3) = "angle of internal friction; a number from 0 to 60 deg"
    texts(4) = "cohesion; a number of at least 0 kPa"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_POINT_K_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_POINT_K: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_SHEAR_ANGLE()
    Dim texts(0 To 5) As String
    texts(0) = "horizontal normal stress; kPa"
    texts(1) = "vertical normal stress; kPa"
    texts(2) = "shear stress; kPa"
    texts(3) = "angle of internal friction; a number from 0 to 60 deg"
    texts(4) = "cohesion; a number of at least 0 kPa"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: criterion, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_SHEAR_ANGLE", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:=XlgeoText("A row of the angles of the two most likely planes of shear, ascending in [0~00B0, 180~00B0).")
End Sub

Private Sub Register_GEO_P_FIRST()
    Dim texts(0 To 6) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "depth of the base below the ground; a number of at least 0 m"
    texts(2) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(3) = "angle of internal friction; a number from 0 to 60 deg"
    texts(4) = "cohesion; a number of at least 0 kPa"
    texts(5) = "ratio of horizontal to vertical stress from self-weight; a number from 0.01 to 10; default 1"
    texts(6) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: model, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_P_FIRST", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Pressure under a strip footing at which the soil first yields anywhere. Unfactored."
End Sub

Private Sub Register_GEO_P_FIRST_STEPS()
    Dim texts(0 To 6) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "depth of the base below the ground; a number of at least 0 m"
    texts(2) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(3) = "angle of internal friction; a number from 0 to 60 deg"
    texts(4) = "cohesion; a number of at least 0 kPa"
    texts(5) = "ratio of horizontal to vertical stress from self-weight; a number from 0.01 to 10; default 1"
    texts(6) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: model, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_P_FIRST_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_P_FIRST: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_P_CLOSURE()
    Dim texts(0 To 6) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "depth of the base below the ground; a number of at least 0 m"
    texts(2) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(3) = "angle of internal friction; a number from 0 to 60 deg"
    texts(4) = "cohesion; a number of at least 0 kPa"
    texts(5) = "ratio of horizontal to vertical stress from self-weight; a number from 0.01 to 10; default 1"
    texts(6) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: model, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_P_CLOSURE", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Pressure at which the plastic zones meet under a strip footing. Unfactored."
End Sub

Private Sub Register_GEO_P_CLOSURE_STEPS()
    Dim texts(0 To 6) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "depth of the base below the ground; a number of at least 0 m"
    texts(2) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(3) = "angle of internal friction; a number from 0 to 60 deg"
    texts(4) = "cohesion; a number of at least 0 kPa"
    texts(5) = "ratio of horizontal to vertical stress from self-weight; a number from 0.01 to 10; default 1"
    texts(6) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: model, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_P_CLOSURE_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_P_CLOSURE: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_PLASTIC_DEPTH()
    Dim texts(0 To 7) As String
    texts(0) = "pressure under the base; a number of at least 0 kPa"
    texts(1) = "width of the footing; a number above 0 m"
    texts(2) = "depth of the base below the ground; a number of at least 0 m"
    texts(3) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(4) = "angle of internal friction; a number from 0 to 60 deg"
    texts(5) = "cohesion; a number of at least 0 kPa"
    texts(6) = "ratio of horizontal to vertical stress from self-weight; a number from 0.01 to 10; default 1"
    texts(7) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: model, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_PLASTIC_DEPTH", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Depth of the plastic zones below the base of a strip footing."
End Sub

Private Sub Register_GEO_PLASTIC_DEPTH_STEPS()
    Dim texts(0 To 7) As String
    texts(0) = "pressure under the base; a number of at least 0 kPa"
    texts(1) = "width of the footing; a number above 0 m"
    texts(2) = "depth of the base below the ground; a number of at least 0 m"
    texts(3) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(4) = "angle of internal friction; a number from 0 to 60 deg"
    texts(5) = "cohesion; a number of at least 0 kPa"
    texts(6) = "ratio of horizontal to vertical stress from self-weight; a number from 0.01 to 10; default 1"
    texts(7) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: model, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_PLASTIC_DEPTH_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_PLASTIC_DEPTH: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_PLASTIC_ZONE()
    Dim texts(0 To 7) As String
    texts(0) = "pressure under the base; a number of at least 0 kPa"
    texts(1) = "width of the footing; a number above 0 m"
    texts(2) = "depth of the base below the ground; a number of at least 0 m"
    texts(3) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(4) = "angle of internal friction; a number from 0 to 60 deg"
    texts(5) = "cohesion; a number of at least 0 kPa"
    texts(6) = "ratio of horizontal to vertical stress from self-weight; a number from 0.01 to 10; default 1"
    texts(7) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: model, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_PLASTIC_ZONE", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The closed outline of each plastic zone: x from the footing's middle, z down from the base."
End Sub

Private Sub Register_GEO_SLIP_LINE()
    Dim texts(0 To 7) As String
    texts(0) = "pressure under the base; a number of at least 0 kPa"
    texts(1) = "width of the footing; a number above 0 m"
    texts(2) = "depth of the base below the ground; a number of at least 0 m"
    texts(3) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(4) = "angle of internal friction; a number from 0 to 60 deg"
    texts(5) = "cohesion; a number of at least 0 kPa"
    texts(6) = "ratio of horizontal to vertical stress from self-weight; a number from 0.01 to 10; default 1"
    texts(7) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: model, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_SLIP_LINE", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The most probable slip line from the footing's edge, with Kt at each point and the factor of the line so far."
End Sub

Private Sub Register_GEO_PLASTIC_CURVE()
    Dim texts(0 To 6) As String
    texts(0) = "width of the footing; a number above 0 m"
    texts(1) = "depth of the base below the ground; a number of at least 0 m"
    texts(2) = XlgeoText("unit weight of the soil; a number of at least 0 kN/m~00B3")
    texts(3) = "angle of internal friction; a number from 0 to 60 deg"
    texts(4) = "cohesion; a number of at least 0 kPa"
    texts(5) = "ratio of horizontal to vertical stress from self-weight; a number from 0.01 to 10; default 1"
    texts(6) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: model, lang, gamma_w, rows"
    Application.MacroOptions Macro:="GEO_PLASTIC_CURVE", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:=XlgeoText("Depth of the plastic zones against pressure, with two derivatives and the fit z = a~00B7atan(b~00B7p ~2212 c) + d.")
End Sub

Private Sub Register_GEO_KST_STRESS()
    Dim texts(0 To 6) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "one row xc, yc, r, or points x, y; optional"
    texts(3) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(4) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(5) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(6) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: xi0, base, min_depth, method, gamma_w, drainage, lang, rows, limit_st" & _
        "ate"
    Application.MacroOptions Macro:="GEO_KST_STRESS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="Factor of safety of a slope from its elastic stress field, along a given surface or else the most probable slip line. Usually above Bishop's. No suppo" & _
        "rts or earthquake."
End Sub

Private Sub Register_GEO_KST_STRESS_STEPS()
    Dim texts(0 To 6) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "one row xc, yc, r, or points x, y; optional"
    texts(3) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(4) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(5) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(6) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: xi0, base, min_depth, method, gamma_w, drainage, lang, rows, limit_st" & _
        "ate"
    Application.MacroOptions Macro:="GEO_KST_STRESS_STEPS", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The working of GEO_KST_STRESS: inputs, terms, result and warnings, or the reason for its error."
End Sub

Private Sub Register_GEO_SLOPE_SLIP_LINE()
    Dim texts(0 To 5) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(3) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(4) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: xi0, base, min_depth, method, gamma_w, drainage, lang, rows, limit_st" & _
        "ate"
    Application.MacroOptions Macro:="GEO_SLOPE_SLIP_LINE", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:="The most probable slip line of GEO_KST_STRESS, from its upper end, with Kt at each point and the factor of the line so far."
End Sub

Private Sub Register_GEO_SLOPE_ZONE()
    Dim texts(0 To 5) As String
    texts(0) = "points x, y of the ground, y up, in either order of x; blank if zones tile the section"
    texts(1) = "a header row, then a soil a row from the top down: name, gamma, phi, c, and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws"
    texts(2) = "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too; optional"
    texts(3) = "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines; optional"
    texts(4) = "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load; optional"
    texts(5) = "a two-column range of keys and values, or text such as ""lang=ru; rows=40"". Keys: xi0, base, min_depth, method, gamma_w, drainage, lang, rows, limit_st" & _
        "ate"
    Application.MacroOptions Macro:="GEO_SLOPE_ZONE", Category:="xlgeo", ArgumentDescriptions:=texts, _
        Description:=XlgeoText("The closed outline of each zone of a slope where Kt ~2264 1 in the elastic stress field.")
End Sub
