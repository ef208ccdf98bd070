package decision

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func TestAFoldersPagesAreItsPicturesWhateverTheirNames(t *testing.T) {
	const jpeg = "\xff\xd8\xff\xe0"
	folder := t.TempDir()
	for name, content := range map[string]string{
		"10.JPG": jpeg, "2.jfif": jpeg, "1": jpeg, "3.heic": "to be refused", "._2.jfif": jpeg, "Thumbs.db": "\xd0\xcf\x11\xe0", "uwagi.txt": "",
	} {
		must(t, os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600))
	}
	var names []string
	for _, page := range Pages(folder) {
		names = append(names, filepath.Base(page))
	}
	if want := []string{"1", "2.jfif", "3.heic", "10.JPG"}; !slices.Equal(names, want) {
		t.Errorf("pages %q, want %q", names, want)
	}
}
