package promisetest

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"taryfy/cmd/taryfy/internal/test/sitetest"
)

const day = "2025-06-01"

// The help writes a flag's name, then what it takes, then two spaces.
var flagLine = regexp.MustCompile(`(?m)^\s+(?:-\w, )?(--[a-z0-9-]+)( \S)?`)

func flagsOf(t *testing.T, run program) (flags []string) {
	for command := range strings.FieldsSeq("init import check serve build bill surcharge compare") {
		help, _, _ := run(t, "help", command)
		for _, m := range flagLine.FindAllStringSubmatch(help, -1) {
			if flags = append(flags, command+" "+m[1]); m[2] != "" {
				flags[len(flags)-1] += " VALUE"
			}
		}
	}
	return flags
}

func TestFlags(t *testing.T) {
	expectAll(t, frozen(t, "flags.txt", func() string { return strings.Join(flagsOf(t, promisedProgram(t)), "\n") + "\n" }), flagsOf(t, current))
}

// realSite writes out the five real tariffs as the promised commit had them.
func realSite(t *testing.T) string {
	texts := map[string]string{}
	for _, file := range frozenFiles(t, "tariffs.txtar", "tariffs") {
		texts[file.Name] = string(file.Data)
	}
	return sitetest.Source(t, texts)
}

// outcome runs a line of commands.txt, and returns its status, and its output if that is for programs.
func outcome(t *testing.T, run program, line, tariffs string) string {
	folders := strings.NewReplacer("$REAL", tariffs, "$FORMAT1", sitetest.Format1, "$NEW", filepath.Join(t.TempDir(), "new"))
	args := strings.Fields(line)
	for i := range args {
		args[i] = folders.Replace(args[i])
	}
	if slices.Contains(args, "--source") {
		args = append(args, "--today", day)
	}
	out, _, status := run(t, args...)
	result := map[string]any{"status": status}
	if slices.Contains(args, "--json") && out != "" {
		result["output"] = decode(t, out)
	} else if slices.Contains(args, "--csv") {
		result["output"] = tableOf(t, out)
	}
	return encode(t, result)
}

func encode(t *testing.T, value any) string {
	text, err := json.Marshal(value)
	must(t, err)
	return string(text) + "\n"
}

// tableOf returns a CSV file's rows by column, and each column's position.
func tableOf(t *testing.T, text string) map[string]any {
	records, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(text, "\ufeff"))).ReadAll()
	must(t, err)
	positions, rows := map[string]int{}, make([]map[string]string, len(records)-1)
	for c, column := range records[0] {
		positions[column] = c
		for r := range rows {
			if c == 0 {
				rows[r] = map[string]string{}
			}
			rows[r][column] = records[r+1][c]
		}
	}
	return map[string]any{"columns": positions, "rows": rows}
}

func TestCommands(t *testing.T) {
	tariffs := realSite(t)
	recorded := frozen(t, "commands.txtar", func() string {
		var archive txtar.Archive
		run := promisedProgram(t)
		for _, line := range lines(frozen(t, "commands.txt", nil)) {
			archive.Files = append(archive.Files, txtar.File{Name: line, Data: []byte(outcome(t, run, line, tariffs))})
		}
		return string(txtar.Format(&archive))
	})
	for _, file := range txtar.Parse([]byte(recorded)).Files {
		expectKept(t, file.Name, string(file.Data), outcome(t, current, file.Name, tariffs))
	}
}

// expectKept compares two JSON texts, but for the values listed in corrected.txt.
func expectKept(t *testing.T, name, promised, now string) {
	t.Helper()
	corrected := regexp.MustCompile("^(?:" + strings.Join(lines(frozen(t, "corrected.txt", nil)), "|") + ")$")
	for _, change := range changes("", decode(t, promised), decode(t, now)) {
		if !corrected.MatchString(name + ": " + change) {
			t.Errorf("%s: %s", name, change)
		}
	}
}

// changes lists where now does not keep what was promised. It may have more keys, and more
// notes, warnings and flags; sentences may be reworded.
func changes(path string, promised, now any) (found []string) {
	key := path[strings.LastIndex(path, ".")+1:]
	switch promised := promised.(type) {
	case map[string]any:
		object, _ := now.(map[string]any)
		for name, value := range promised {
			if kept, present := object[name]; present {
				found = append(found, changes(path+"."+name, value, kept)...)
			} else {
				found = append(found, path+"."+name+" is lost")
			}
		}
		return found
	case []any:
		list, isList := now.([]any)
		open := key == "notes" || key == "diagnostics" || key == "flags"
		if !isList || !open && len(list) != len(promised) {
			return []string{fmt.Sprintf("%s had %d items and has %d", path, len(promised), len(list))}
		}
		for i, item := range promised {
			if !open {
				found = append(found, changes(path+"."+strconv.Itoa(i), item, list[i])...)
			} else if !slices.ContainsFunc(list, func(kept any) bool { return changes(path+".item", item, kept) == nil }) {
				found = append(found, path+" has lost "+strings.TrimSpace(fmt.Sprint(item)))
			}
		}
		return found
	case string:
		text, isText := now.(string)
		if isText && slices.Contains([]string{"label", "text", "message", "note", "file"}, key) && (text != "" || promised == "") {
			return nil
		}
		if isText && key == "flags" && !slices.ContainsFunc(strings.Fields(promised), func(flag string) bool { return !slices.Contains(strings.Fields(text), flag) }) {
			return nil
		}
	}
	if promised != now && key != "warnings" {
		return []string{fmt.Sprintf("%s was %#v and is %#v", path, promised, now)}
	}
	return nil
}

func TestInitMakesItsFiles(t *testing.T) {
	made := func(run program) []string {
		folder := filepath.Join(t.TempDir(), "site")
		run(t, "init", folder)
		return filesIn(t, folder)
	}
	expectAll(t, frozen(t, "init.txt", func() string { return strings.Join(made(promisedProgram(t)), "\n") + "\n" }), made(current))
}

func filesIn(t *testing.T, folder string) (paths []string) {
	must(t, filepath.WalkDir(folder, func(path string, entry os.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			paths = append(paths, filepath.ToSlash(path[len(folder)+1:]))
		}
		return err
	}))
	return paths
}
