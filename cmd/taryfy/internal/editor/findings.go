package editor

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/editor/form"
	"taryfy/cmd/taryfy/internal/source/edit"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/read"
)

// finding is a problem or a doubt, with the form in which to see to it.
type finding struct {
	diag.Diagnostic
	File    string
	Where   diag.Text // in a form's words
	Value   string
	Address string
	Explain string // the address of a note for readers that would settle a warning
}

func (s *server) findings(problems diag.List) (found []finding) {
	const most = 50
	files := map[string]*edit.File{}
	for _, problem := range problems[:min(len(problems), most)] {
		f := finding{Diagnostic: problem, File: s.nameOf(problem.File)}
		if f.File == s.settingsFile() && problem.Key != "" {
			f.Address = "ustawienia/" + questionOf(settingsQuestions, problem.Key) + "?wroc=1"
			f.Diagnostic = form.InFormWords(problem, format.Site())
			f.Where = describeKey(nil, format.Site(), problem.Key)
		} else if path.Dir(f.File) == "tariffs" && format.Tariff().At(problem.Key) != nil {
			if files[f.File] == nil {
				_, files[f.File], _ = s.openTariff(f.File) // without it, groups go by their numbers
			}
			f.Address = tariffAddress(read.ID(f.File)) + formAbout(problem.Key) + "?wroc=1"
			if problem.Warning && slices.Contains(format.Tariff().At("notes.acknowledges").Words(), problem.Code) {
				f.Explain = tariffAddress(read.ID(f.File)) + "uwaga?wyjasnia=" + problem.Code
			}
			f.Diagnostic = form.InFormWords(problem, format.Tariff())
			f.Where = describeKey(files[f.File], format.Tariff(), problem.Key)
		}
		found = append(found, f)
	}
	return found
}

// describeKey words a path, such as "Water › W1 › Price of 1 m³".
func describeKey(file *edit.File, section *format.Section, path string) (words diag.Text) {
	var walked string
	for step := range strings.SplitSeq(path, ".") {
		walked = format.Path(walked, step)
		key := section.At(walked)
		if key == nil {
			break
		}
		label := key.Label
		if index, err := strconv.Atoi(step); err == nil && key.Type.PerPeriod() {
			label = diag.Say("editor.period", "index", index+1)
		} else if err == nil {
			label = diag.Say("editor.numbered", "index", index+1)
			if file != nil && file.Text(walked+".id") != "" {
				label = diag.Text{EN: file.Text(walked + ".id"), PL: file.Text(walked + ".id")}
			}
		}
		if words != (diag.Text{}) {
			label = diag.Text{EN: words.EN + " › " + label.EN, PL: words.PL + " › " + label.PL}
		}
		words = label
	}
	return words
}
