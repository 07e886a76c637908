Attribute VB_Name = "XlgeoServer"
' Starts Python through xlwings' DLL. The command is fixed at installation: no configuration is ever read.
' "xlgeo install" puts the installed xlwings' version in the DLL's name.
Option Explicit
Option Private Module

Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal fileName As LongPtr) As LongPtr
#If Win64 Then
Private Const DLL_NAME As String = "xlwings64-VERSION.dll"
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings64-VERSION.dll" (ByRef result As Variant, ByVal commandLine As String, ByVal mode As Long) As Long
#Else
Private Const DLL_NAME As String = "xlwings32-VERSION.dll"
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings32-VERSION.dll" (ByRef result As Variant, ByVal commandLine As String, ByVal mode As Long) As Long
#End If

Private loaded As Boolean

Public Function XLPy() As Object
    Dim dllPath As String
    Dim server As Variant

    ' Once it is loaded by its full path, Windows looks for the DLL nowhere else.
    If Not loaded Then
        dllPath = XlgeoDllFolder() & "\" & DLL_NAME
        If LoadLibraryW(StrPtr(dllPath)) = 0 Then Err.Raise 1000, "xlgeo", "Cannot load " & dllPath
        loaded = True
    End If
    ' The DLL keeps one server for each command line, and starts it again if it has stopped.
    If XLPyDLLActivateAuto(server, XlgeoCommand(), 1) <> 0 Then Err.Raise 1000, "xlgeo", CStr(server)
    Set XLPy = server
End Function
