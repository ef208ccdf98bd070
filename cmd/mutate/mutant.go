package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// mutant is a source file with one stretch of text replaced.
type mutant struct {
	importPath  string
	source      []byte
	from, to    token.Position
	replacement string
}

func (m mutant) place() string {
	return fmt.Sprintf("%s:%d:%d", path.Join(m.importPath, filepath.Base(m.from.Filename)), m.from.Line, m.from.Column)
}

func (m mutant) String() string {
	old, _, _ := strings.Cut(string(m.source[m.from.Offset:m.to.Offset]), "\n")
	return fmt.Sprintf("%s: %q → %q", m.place(), old, m.replacement)
}

func (m mutant) text() []byte {
	return slices.Concat(m.source[:m.from.Offset], []byte(m.replacement), m.source[m.to.Offset:])
}

// slips maps an operator, keyword or name to what might be written in its stead.
var slips = map[string]string{
	"<": "<=", "<=": "<", ">": ">=", ">=": ">", "==": "!=", "!=": "==", "&&": "||", "||": "&&",
	"+": "-", "-": "+", "*": "/", "/": "*", "break": "continue", "continue": "break",
	"true": "false", "false": "true", "min": "max", "max": "min", "Min": "Max", "Max": "Min",
	"Add": "Sub", "Sub": "Add", "Round": "Truncate", "IsPositive": "IsNegative", "IsNegative": "IsPositive",
	"LessThan": "LessThanOrEqual", "LessThanOrEqual": "LessThan",
	"GreaterThan": "GreaterThanOrEqual", "GreaterThanOrEqual": "GreaterThan",
}

// mutantsOf lists a file's faults: a slip, a number one too high, a lost "!" or a
// lost statement.
func mutantsOf(importPath, file string) (mutants []mutant, err error) {
	source, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	files := token.NewFileSet()
	tree, err := parser.ParseFile(files, file, source, parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	replace := func(from, to token.Pos, text string) {
		mutants = append(mutants, mutant{importPath, source, files.Position(from), files.Position(to), text})
	}
	slip := func(at token.Pos, word string) {
		if other, found := slips[word]; found {
			replace(at, at+token.Pos(len(word)), other)
		}
	}
	ast.Inspect(tree, func(node ast.Node) bool {
		switch n := node.(type) {
		case *ast.BinaryExpr:
			slip(n.OpPos, n.Op.String())
		case *ast.BranchStmt:
			slip(n.TokPos, n.Tok.String())
		case *ast.Ident:
			slip(n.NamePos, n.Name)
		case *ast.UnaryExpr:
			if n.Op == token.NOT {
				replace(n.OpPos, n.OpPos+1, "")
			}
		case *ast.BasicLit:
			if value, err := strconv.ParseInt(n.Value, 0, 64); err == nil {
				replace(n.Pos(), n.End(), strconv.FormatInt(value+1, 10))
			}
		case *ast.ExprStmt, *ast.IncDecStmt:
			replace(n.Pos(), n.End(), "")
		case *ast.AssignStmt:
			if n.Tok != token.DEFINE {
				replace(n.Pos(), n.End(), "")
			}
		}
		return true
	})
	return mutants, nil
}
