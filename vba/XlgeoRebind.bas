Attribute VB_Name = "XlgeoRebind"
' Enters GEO_ formulas again, so that those made outside Excel, or with another user's add-in, call this one.
Option Explicit
Option Private Module

' The formula with no add-in's path before our functions; "" if it calls none of them.
Public Function XlgeoRebound(ByVal formula As String) As String
    Dim i As Long, finish As Long, ours As Boolean
    Dim letter As String, word As String, prefix As String, rebuilt As String

    If InStr(1, formula, "GEO_", vbTextCompare) = 0 Then Exit Function
    i = 1
    Do While i <= Len(formula)
        letter = Mid$(formula, i, 1)
        If letter = """" Or letter = "'" Then
            finish = ClosingQuote(formula, i)
        Else
            finish = i
            Do While IsNameLetter(letter) And IsNameLetter(Mid$(formula, finish + 1, 1))
                finish = finish + 1
            Loop
        End If
        word = Mid$(formula, i, finish - i + 1)
        i = finish + 1
        If Mid$(formula, i, 1) = "!" Then
            rebuilt = rebuilt & prefix
            prefix = word & "!"
            i = i + 1
        Else
            If Mid$(formula, i, 1) = "(" And IsOurs(word) And (prefix = "" Or IsAddIn(prefix)) Then
                ours = True
                prefix = ""
                word = Replace(word, "_xludf.", "", 1, 1, vbTextCompare)
            End If
            rebuilt = rebuilt & prefix & word
            prefix = ""
        End If
    Loop
    If ours Then XlgeoRebound = rebuilt & prefix
End Function

Private Function ClosingQuote(ByVal formula As String, ByVal start As Long) As Long
    Dim mark As String
    Dim at As Long

    mark = Mid$(formula, start, 1)
    at = InStr(start + 1, formula, mark)
    Do While at > 0 And Mid$(formula, at + 1, 1) = mark
        at = InStr(at + 2, formula, mark)
    Loop
    If at = 0 Then at = Len(formula)
    ClosingQuote = at
End Function

Private Function IsNameLetter(ByVal letter As String) As Boolean
    If Len(letter) > 0 Then IsNameLetter = InStr(1, " ""'!(){},;:+-*/^&=<>%@#" & vbLf, letter) = 0
End Function

Private Function IsOurs(ByVal word As String) As Boolean
    IsOurs = InStr(1, XlgeoNames(), " " & Replace(UCase$(word), "_XLUDF.", "") & " ") > 0
End Function

Private Function IsAddIn(ByVal prefix As String) As Boolean
    IsAddIn = Right$(LCase$(Replace(prefix, "'", "")), 6) = ".xlam!" Or Left$(prefix, 1) = "["
End Function

' Returns how many formulas could not be entered, as on a protected sheet.
Public Function XlgeoRebindBook(ByVal book As Object) As Long
    Dim page As Object, found As Object, cell As Object, entry As Object
    Dim missed As Long

    For Each page In book.Worksheets
        Set found = FormulaCells(page)
        If Not found Is Nothing Then
            For Each cell In found.Cells
                If InStr(1, cell.Formula, "GEO_", vbTextCompare) > 0 Then
                    If Not EnterAgain(cell) Then missed = missed + 1
                End If
            Next cell
        End If
    Next page
    For Each entry In book.Names
        If XlgeoRebound(entry.RefersTo) <> "" Then entry.RefersTo = XlgeoRebound(entry.RefersTo)
    Next entry
    XlgeoRebindBook = missed
End Function

' The sheet's formula cells, or Nothing if it has none.
Private Function FormulaCells(ByVal page As Object) As Object
    On Error Resume Next
    If page.ProtectContents Then
        Set FormulaCells = page.UsedRange
    Else
        Set FormulaCells = page.UsedRange.SpecialCells(-4123)
    End If
End Function

Private Function EnterAgain(ByVal cell As Object) As Boolean
    Dim formula As String, spills As Boolean

    ' Only an Excel with dynamic arrays has Formula2. There, writing Formula would cut a spilled table to one cell.
    On Error Resume Next
    formula = cell.Formula2
    spills = Err.Number = 0
    On Error GoTo refused
    If cell.HasArray Or Not spills Then formula = cell.Formula
    formula = XlgeoRebound(formula)
    If formula <> "" And cell.HasFormula Then
        If cell.HasArray Then
            If cell.Address = cell.CurrentArray.Cells(1, 1).Address Then cell.CurrentArray.FormulaArray = formula
        ElseIf spills Then
            cell.Formula2 = formula
        Else
            cell.Formula = formula
        End If
    End If
    EnterAgain = True
refused:
End Function
