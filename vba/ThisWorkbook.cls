' Registers the functions' help, and rebinds each workbook as it opens.
Option Explicit

Private WithEvents host As Application

Private Sub Workbook_Open()
    Dim book As Workbook

    Set host = Application
    ' Excel refuses MacroOptions for a hidden workbook, which an add-in is.
    On Error Resume Next
    Application.ScreenUpdating = False
    Me.IsAddin = False
    XlgeoRegisterAll
    Me.IsAddin = True
    Me.Saved = True
    Application.ScreenUpdating = True
    For Each book In Application.Workbooks
        Rebind book
    Next book
End Sub

Private Sub host_WorkbookOpen(ByVal Wb As Workbook)
    Rebind Wb
End Sub

Private Sub Rebind(ByVal book As Workbook)
    Dim wasSaved As Boolean

    If book.IsAddin Then Exit Sub
    On Error Resume Next
    wasSaved = book.Saved
    If XlgeoRebindBook(book) > 0 Then MsgBox XlgeoNotRebound(), vbExclamation, "xlgeo"
    book.Saved = wasSaved
End Sub
