' For each assembly: makes an object of each class that can be made, and links those that refer to each other.
Imports System.Reflection

Module Link
    Sub Main(paths As String())
        For Each path In paths
            Dim objects As New Dictionary(Of Type, Object)
            For Each type In Assembly.LoadFile(path).GetExportedTypes().Where(Function(one) Not one.IsAbstract AndAlso Not one.ContainsGenericParameters)
                Dim maker = type.GetConstructors().FirstOrDefault(Function(one) one.GetParameters().All(Function(it) it.IsOptional))
                If maker IsNot Nothing Then objects(type) = maker.Invoke(New Object(maker.GetParameters().Length - 1) {})
            Next
            Dim links = 0
            For Each made In objects.Values
                For Each member In made.GetType().GetProperties().Where(Function(one) one.CanWrite AndAlso objects.ContainsKey(one.PropertyType))
                    member.SetValue(made, objects(member.PropertyType))
                    If member.GetValue(made) Is objects(member.PropertyType) Then links += 1
                Next
            Next
            Console.WriteLine($"{objects.Count} {links}")
        Next
    End Sub
End Module
