// Prints each size, offset and constant as the runtime sees it, and binds every import.
using System;
using System.Reflection;
using System.Runtime.InteropServices;

static class Facts
{
    static void Main()
    {
        int imports = 0;
        foreach (Type type in typeof(Facts).Assembly.GetExportedTypes())
        {
            if (type.IsEnum) continue;
            if (type.IsValueType)
                Console.WriteLine("size {0} {1}", type.Name, Marshal.SizeOf(type.GetMethod("Create").Invoke(null, null)));
            foreach (FieldInfo field in type.GetFields())
            {
                if (type.IsValueType)
                    Console.WriteLine("offset {0}.{1} {2}", type.Name, field.Name, Marshal.OffsetOf(type, field.Name));
                else if (field.IsLiteral && field.FieldType == typeof(int))
                    Console.WriteLine("constant {0} {1}", field.Name, field.GetValue(null));
            }
            foreach (MethodInfo method in type.GetMethods(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            {
                if ((method.Attributes & MethodAttributes.PinvokeImpl) == 0) continue;
                Marshal.Prelink(method);
                imports++;
            }
        }
        Console.WriteLine("imports {0}", imports);
    }
}
