using System.Reflection;
using System.Reflection.Metadata;

namespace Waymark.Drafting.Nuget;

/// <summary>Reads an assembly's metadata, and never loads it.</summary>
internal sealed class AssemblyReader(MetadataReader metadata, Dictionary<string, string> summaries, PackageApi api)
{
    public void Read()
    {
        foreach (var type in metadata.TypeDefinitions.Select(metadata.GetTypeDefinition))
        {
            if ((type.Attributes & TypeAttributes.VisibilityMask) == TypeAttributes.Public)
            {
                AddType(type, metadata.GetString(type.Namespace), owner: "", depth: 0);
            }
        }

        // A property's accessor has `get_` or `set_` before its name.
        var used = metadata.MemberReferences.Select(metadata.GetMemberReference);
        api.ForeignMembers.UnionWith(used.Select(member => NameOf(member.Name).Split('_')[^1]));

        // A type that is forwarded to another assembly is still there for its users.
        foreach (var type in metadata.ExportedTypes.Select(metadata.GetExportedType).Where(type => type.IsForwarder))
        {
            var module = metadata.GetString(type.Namespace);
            Add(module, NameOf(type.Name), new(ExportKind.Unknown, []), isOffered: false);
        }
    }

    private static bool IsVisible(MethodAttributes attributes) =>
        (attributes & MethodAttributes.MemberAccessMask)
            is MethodAttributes.Public
                or MethodAttributes.Family
                or MethodAttributes.FamORAssem;

    // A field's access and its `static` have the same bits as a method's.
    private static MethodAttributes FlagsOf(FieldDefinition field) =>
        (MethodAttributes)(field.Attributes & (FieldAttributes.FieldAccessMask | FieldAttributes.Static));

    // Types that differ only in their number of type parameters count as overloads of one name.
    private string NameOf(StringHandle name) => metadata.GetString(name).Split('`')[0];

    private void Add(string module, string name, Declaration declaration, bool isOffered = true)
    {
        var origin = $"{module}.{name}";
        var documented = declaration with { Documentation = summaries.GetValueOrDefault(origin, "") };
        api.Add(new(module, name, origin, [documented]) { IsOffered = isOffered });
    }

    private void AddType(TypeDefinition type, string module, string owner, int depth)
    {
        var name = owner + NameOf(type.Name);
        if (name.Contains('<') || depth > DraftLimits.Depth)
        {
            return;
        }

        var members = MembersOf(type).ToList();
        var shape = members.Select(member => member.Name).ToList();
        Add(module, name, new(ExportKind.Class, shape, Obsolete(type.GetCustomAttributes())));
        foreach (var member in members)
        {
            Add(module, $"{name}.{member.Name}", member.Declaration);
        }

        // `new` works on any struct.
        if (!type.BaseType.IsNil && metadata.StringComparer.Equals(NameOfType(type.BaseType), "ValueType"))
        {
            Add(module, $"{name}.new", new(ExportKind.Constructor, []), isOffered: false);
        }

        // A member that moved up to a base type has not gone.
        var ofBases = BasesOf(type).SelectMany(MembersOf).Select(member => member.Name).Where(each => each != "new");
        foreach (var inherited in ofBases.Except(shape))
        {
            Add(module, $"{name}.{inherited}", new(ExportKind.Member, []), isOffered: false);
        }

        foreach (var nested in type.GetNestedTypes().Select(metadata.GetTypeDefinition))
        {
            if ((nested.Attributes & TypeAttributes.VisibilityMask) == TypeAttributes.NestedPublic)
            {
                AddType(nested, module, $"{name}.", depth + 1);
            }
        }
    }

    private IEnumerable<TypeDefinition> BasesOf(TypeDefinition type)
    {
        var seen = new HashSet<EntityHandle>();
        var waiting = new Queue<TypeDefinition>([type]);
        while (waiting.TryDequeue(out var next))
        {
            var interfaces = next.GetInterfaceImplementations()
                .Select(handle => metadata.GetInterfaceImplementation(handle).Interface);
            var parents = next.Attributes.HasFlag(TypeAttributes.Interface) ? interfaces : [next.BaseType];
            foreach (var parent in parents.Where(handle => !handle.IsNil).Select(WithoutArguments))
            {
                if (parent.Kind == HandleKind.TypeDefinition && seen.Add(parent))
                {
                    var definition = metadata.GetTypeDefinition((TypeDefinitionHandle)parent);
                    waiting.Enqueue(definition);
                    yield return definition;
                }
            }
        }
    }

    private EntityHandle WithoutArguments(EntityHandle type)
    {
        if (type.Kind != HandleKind.TypeSpecification)
        {
            return type;
        }

        var signature = metadata.GetBlobReader(metadata.GetTypeSpecification((TypeSpecificationHandle)type).Signature);
        var isGeneric =
            signature.ReadSignatureTypeCode() == SignatureTypeCode.GenericTypeInstance
            && signature.ReadSignatureTypeCode() == SignatureTypeCode.TypeHandle;
        return isGeneric ? signature.ReadTypeHandle() : type;
    }

    private IEnumerable<Member> MembersOf(TypeDefinition type)
    {
        var methods = type.GetMethods()
            .Select(metadata.GetMethodDefinition)
            .Where(method => !method.Attributes.HasFlag(MethodAttributes.SpecialName) || NameOf(method.Name) == ".ctor")
            .Select(method => MemberOf(method.Name, method.Attributes, method.GetCustomAttributes()));
        var properties = type.GetProperties()
            .Select(metadata.GetPropertyDefinition)
            .Select(property =>
            {
                var accessors = property.GetAccessors();
                var accessor = accessors.Getter.IsNil ? accessors.Setter : accessors.Getter;
                return MemberOf(property.Name, AttributesOf(accessor), property.GetCustomAttributes());
            });
        var events = type.GetEvents()
            .Select(metadata.GetEventDefinition)
            .Select(each => MemberOf(each.Name, AttributesOf(each.GetAccessors().Adder), each.GetCustomAttributes()));

        var fields = type.GetFields()
            .Select(metadata.GetFieldDefinition)
            .Where(field => !field.Attributes.HasFlag(FieldAttributes.SpecialName))
            .Select(field => MemberOf(field.Name, FlagsOf(field), field.GetCustomAttributes()));
        return methods.Concat(properties).Concat(events).Concat(fields).OfType<Member>();
    }

    private MethodAttributes AttributesOf(MethodDefinitionHandle accessor) =>
        accessor.IsNil ? MethodAttributes.Private : metadata.GetMethodDefinition(accessor).Attributes;

    private Member? MemberOf(StringHandle handle, MethodAttributes flags, CustomAttributeHandleCollection attributes)
    {
        var name = NameOf(handle);
        if (!IsVisible(flags) || name.Contains('<'))
        {
            return null;
        }

        var kind = flags.HasFlag(MethodAttributes.Static) switch
        {
            false when name == ".ctor" => ExportKind.Constructor,
            false => ExportKind.Member,
            true when Find(attributes, "ExtensionAttribute") is not null => ExportKind.ExtensionMethod,
            true => ExportKind.StaticMember,
        };
        var isOverride = (flags & (MethodAttributes.Virtual | MethodAttributes.NewSlot)) == MethodAttributes.Virtual;
        return new(name == ".ctor" ? "new" : name, new(kind, [], Obsolete(attributes)) { IsOverride = isOverride });
    }

    private string? Obsolete(CustomAttributeHandleCollection attributes)
    {
        if (Find(attributes, "ObsoleteAttribute") is not { } attribute)
        {
            return null;
        }

        // After the prolog come the arguments and a count of named ones, so a constructor with none has no string.
        var value = metadata.GetBlobReader(attribute.Value);
        value.ReadUInt16();
        var message = HasParameters(attribute.Constructor) ? value.ReadSerializedString() ?? "" : "";

        // The compiler marks ref structs, and types with required members, to keep older compilers away.
        return message.EndsWith("not supported in this version of your compiler.", StringComparison.Ordinal)
            ? null
            : message;
    }

    private bool HasParameters(EntityHandle constructor)
    {
        var signature = metadata.GetBlobReader(
            constructor.Kind == HandleKind.MemberReference
                ? metadata.GetMemberReference((MemberReferenceHandle)constructor).Signature
                : metadata.GetMethodDefinition((MethodDefinitionHandle)constructor).Signature
        );
        signature.ReadSignatureHeader();
        return signature.ReadCompressedInteger() > 0;
    }

    private CustomAttribute? Find(CustomAttributeHandleCollection attributes, string name) =>
        attributes
            .Select(metadata.GetCustomAttribute)
            .Where(attribute => metadata.StringComparer.Equals(TypeNameOf(attribute.Constructor), name))
            .Cast<CustomAttribute?>()
            .FirstOrDefault();

    private StringHandle TypeNameOf(EntityHandle constructor)
    {
        var type =
            constructor.Kind == HandleKind.MemberReference
                ? metadata.GetMemberReference((MemberReferenceHandle)constructor).Parent
                : metadata.GetMethodDefinition((MethodDefinitionHandle)constructor).GetDeclaringType();
        return NameOfType(type);
    }

    private StringHandle NameOfType(EntityHandle type) =>
        type.Kind switch
        {
            HandleKind.TypeReference => metadata.GetTypeReference((TypeReferenceHandle)type).Name,
            HandleKind.TypeDefinition => metadata.GetTypeDefinition((TypeDefinitionHandle)type).Name,
            _ => default,
        };

    private sealed record Member(string Name, Declaration Declaration);
}
