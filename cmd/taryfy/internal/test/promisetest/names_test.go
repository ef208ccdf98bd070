package promisetest

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/test/sitetest"
)

func TestExportedGoNames(t *testing.T) {
	promised := frozen(t, "names.txt", func() string { return strings.Join(exported(t, *checkout), "\n") + "\n" })
	expectAll(t, promised, exported(t, sitetest.Real))
}

// exported lists what another module can use under wasm/: each name with its type, each
// enumerated constant's value, and the types that can be compared.
func exported(t *testing.T, module string) (names []string) {
	compiled := map[string]string{}
	var paths []string
	for _, line := range lines(goTool(t, module, "list", "-export", "-deps", "-f", "{{.Name}} {{.ImportPath}} {{.Export}}", "./wasm/...")) {
		fields := append(strings.SplitN(line, " ", 3), "")
		if compiled[fields[1]] = fields[2]; fields[0] != "main" && strings.HasPrefix(fields[1], "taryfy/wasm") {
			paths = append(paths, fields[1])
		}
	}
	packages := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(compiled[path]) })
	var renamings []string // a type that keeps its former name as an alias goes by both
	for _, path := range paths {
		pkg, err := packages.Import(path)
		must(t, err)
		for _, name := range pkg.Scope().Names() {
			if object := pkg.Scope().Lookup(name); object.Exported() {
				names = append(names, describe(strings.TrimPrefix(path, "taryfy/")+"."+name, object)...)
				if alias, isAlias := object.Type().(*types.Alias); isAlias && alias.Obj() == object {
					renamings = append(renamings, typeOf(alias.Rhs()), typeOf(alias))
				}
			}
		}
	}
	formerly := strings.NewReplacer(renamings...)
	for _, name := range names {
		if former := formerly.Replace(name); former != name {
			names = append(names, former)
		}
	}
	return names
}

func describe(name string, object types.Object) (facts []string) {
	switch object := object.(type) {
	case *types.Const:
		if _, enumerated := object.Type().(*types.Named); !enumerated {
			return []string{"const " + name + " " + typeOf(object.Type())} // a limit or a size may be tuned
		}
		return []string{fmt.Sprint("const ", name, " ", typeOf(object.Type()), " = ", object.Val().ExactString())}
	case *types.TypeName:
		if fields, isStruct := object.Type().Underlying().(*types.Struct); isStruct {
			facts = append(facts, "type "+name+" struct")
			for field := range fields.Fields() {
				if field.Exported() {
					facts = append(facts, "field "+name+"."+field.Name()+" "+typeOf(field.Type()))
				}
			}
		} else {
			facts = append(facts, "type "+name+" "+typeOf(object.Type().Underlying()))
		}
		if types.Comparable(object.Type()) {
			facts = append(facts, "comparable "+name)
		}
		for receiver, of := range []types.Type{object.Type(), types.NewPointer(object.Type())} {
			for method := range types.NewMethodSet(of).Methods() {
				if method.Obj().Exported() {
					facts = append(facts, "method "+strings.Repeat("*", receiver)+name+"."+method.Obj().Name()+" "+typeOf(method.Type()))
				}
			}
		}
		return facts
	default:
		return []string{name + " " + typeOf(object.Type())}
	}
}

// typeOf writes a type without the names of a function's parameters.
func typeOf(of types.Type) string {
	signature, isFunction := of.(*types.Signature)
	if !isFunction {
		return types.TypeString(of, (*types.Package).Name)
	}
	list := func(tuple *types.Tuple) string {
		var each []string
		for v := range tuple.Variables() {
			each = append(each, typeOf(v.Type()))
		}
		return strings.Join(each, ", ")
	}
	variadic := ""
	if signature.Variadic() {
		variadic = "..."
	}
	return "func(" + list(signature.Params()) + variadic + ") (" + list(signature.Results()) + ")"
}
