package format

import "testing"

func TestSlug(t *testing.T) {
	for name, want := range map[string]string{
		"Łuków": "lukow", "Jastrzębie-Zdrój": "jastrzebie-zdroj", "ŻÓŁĆ gęślą jaźń": "zolc-gesla-jazn",
		"../../etc": "etc", `<b>"a"</b>`: "b-a-b", "???": "",
	} {
		if got := Slug(name); got != want {
			t.Errorf("Slug(%q) = %q, want %q", name, got, want)
		}
	}
}
