Attribute VB_Name = "XlgeoBridge"
' Carries one call from a cell to Python and its answer back.
Option Explicit
Option Private Module

' Past this many rows or columns a range is a whole column or row, and is cut to the part in use.
Private Const MANY_ROWS As Long = 100000
Private Const MANY_COLUMNS As Long = 10000

' Raised for a range with a formula that Excel has not calculated yet.
Private Const NOT_READY As Long = 1001

Private failed As Boolean
Private hasAnswered As Boolean

Public Function XlgeoCall(ByVal functionName As String, ByVal arguments As Variant) As Variant
    Dim i As Long
    Dim plain() As Variant
    Dim answer As Variant
    Dim cause As String

    XlgeoCall = CVErr(2042)
    If failed Or XlgeoInWizard() Then Exit Function

    XlgeoCall = CVErr(2015)
    On Error GoTo unreadable
    ReDim plain(0 To UBound(arguments) - LBound(arguments))
    For i = 0 To UBound(plain)
        If IsObject(arguments(LBound(arguments) + i)) Then
            plain(i) = CellValues(arguments(LBound(arguments) + i))
        Else
            plain(i) = arguments(LBound(arguments) + i)
        End If
    Next i

    ' The DLL starts a Python again that has stopped, so one that has answered before gets a second try.
    cause = Ask(functionName, plain, answer)
    If Len(cause) > 0 And hasAnswered Then cause = Ask(functionName, plain, answer)
    If Len(cause) = 0 Then
        XlgeoCall = WithErrors(answer)
        Exit Function
    End If

    XlgeoCall = CVErr(2042)
    ' With a Python that cannot start, each further attempt could take a minute. None is made until XlgeoRetry.
    failed = Not hasAnswered
    If failed Then MsgBox XlgeoNoPython() & vbCrLf & vbCrLf & cause, vbExclamation, "xlgeo"
    Exit Function

unreadable:
    ' Excel calls again once it has calculated the range.
    If Err.Number = NOT_READY Then XlgeoCall = CVErr(2042)
End Function

' Returns why the call failed, or nothing. No workbook is passed: xlwings would run Python code kept on its sheets.
Private Function Ask(ByVal functionName As String, ByVal plain As Variant, ByRef answer As Variant) As String
    Dim server As Object

    On Error GoTo noAnswer
    Set server = XLPy()
    answer = server.CallUDF("xlgeo.addin.server", "dispatch", Array(functionName, plain, XlgeoLanguage()))
    hasAnswered = True
    Exit Function

noAnswer:
    Ask = Err.Description & " "
    If server Is Nothing Then hasAnswered = False
End Function

Public Sub XlgeoForgetFailure()
    failed = False
End Sub

Private Function UsedPart(ByVal source As Object) As Object
    Dim used As Object
    Dim rowCount As Long, columnCount As Long

    rowCount = source.Rows.Count
    columnCount = source.Columns.Count
    Set UsedPart = source
    If rowCount <= MANY_ROWS And columnCount <= MANY_COLUMNS Then Exit Function
    Set used = source.Worksheet.UsedRange
    If rowCount > MANY_ROWS Then rowCount = Within(used.Row + used.Rows.Count - source.Row, rowCount)
    If columnCount > MANY_COLUMNS Then columnCount = Within(used.Column + used.Columns.Count - source.Column, columnCount)
    Set UsedPart = source.Resize(rowCount, columnCount)
End Function

Private Function Within(ByVal wanted As Long, ByVal most As Long) As Long
    Within = wanted
    If wanted > most Then Within = most
    If wanted < 1 Then Within = 1
End Function

' Value2 keeps every digit of a cell in a currency format; only Value tells a date from a number.
Private Function CellValues(ByVal source As Object) As Variant
    Dim exact As Variant, typed As Variant
    Dim i As Long, j As Long

    If source.Areas.Count > 1 Then Err.Raise 5
    Set source = UsedPart(source)
    exact = source.Value2
    typed = source.Value
    If HasUncalculated(source, exact) Then Err.Raise NOT_READY
    If IsArray(exact) Then
        For i = LBound(exact, 1) To UBound(exact, 1)
            For j = LBound(exact, 2) To UBound(exact, 2)
                If VarType(typed(i, j)) = vbDate Then exact(i, j) = typed(i, j)
            Next j
        Next i
    ElseIf VarType(typed) = vbDate Then
        exact = typed
    End If
    CellValues = exact
End Function

' Excel may call a function before the cells that it reads. Those are then Empty, although they hold formulas.
Private Function HasUncalculated(ByVal source As Object, ByRef exact As Variant) As Boolean
    Dim written As Variant
    Dim i As Long, j As Long

    If Not IsArray(exact) Then
        If IsEmpty(exact) Then HasUncalculated = source.HasFormula
        Exit Function
    End If
    ' For a range in which only some cells have a formula, HasFormula is Null.
    If Not IsNull(source.HasFormula) Then
        If Not source.HasFormula Then Exit Function
    End If
    ' A protected sheet may hide its formulas.
    On Error GoTo hidden
    written = source.Formula
    For i = LBound(exact, 1) To UBound(exact, 1)
        For j = LBound(exact, 2) To UBound(exact, 2)
            If IsEmpty(exact(i, j)) And Len(written(i, j)) > 0 Then HasUncalculated = True
        Next j
    Next i
hidden:
End Function

' Python sends every number as a Double, and an error as its number in a Long.
Private Function WithErrors(ByVal answer As Variant) As Variant
    Dim i As Long, j As Long

    If Not IsArray(answer) Then
        If VarType(answer) = vbLong Then answer = CVErr(answer)
    ElseIf IsTable(answer) Then
        For i = LBound(answer, 1) To UBound(answer, 1)
            For j = LBound(answer, 2) To UBound(answer, 2)
                If VarType(answer(i, j)) = vbLong Then answer(i, j) = CVErr(answer(i, j))
            Next j
        Next i
    Else
        For i = LBound(answer) To UBound(answer)
            If VarType(answer(i)) = vbLong Then answer(i) = CVErr(answer(i))
        Next i
    End If
    WithErrors = answer
End Function

' xlwings sends a single row with one dimension.
Private Function IsTable(ByRef answer As Variant) As Boolean
    On Error Resume Next
    IsTable = UBound(answer, 2) >= LBound(answer, 2)
End Function

' A module's text is in the system's code page, so other characters are written as ~ and four hex digits.
Public Function XlgeoText(ByVal coded As String) As String
    Dim parts() As String
    Dim i As Long

    If Len(coded) = 0 Then Exit Function
    parts = Split(coded, "~")
    For i = 1 To UBound(parts)
        parts(i) = ChrW(CLng("&H" & Left$(parts(i), 4))) & Mid$(parts(i), 5)
    Next i
    XlgeoText = Join(parts, "")
End Function
