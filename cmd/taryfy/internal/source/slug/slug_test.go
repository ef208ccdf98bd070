package slug

import "testing"

func TestOf(t *testing.T) {
	for name, want := range map[string]string{
		"Łuków": "lukow", "Jastrzębie-Zdrój": "jastrzebie-zdroj", "ŻÓŁĆ gęślą jaźń": "zolc-gesla-jazn",
		"../../etc": "etc", `<b>"a"</b>`: "b-a-b", "???": "",
	} {
		if got := Of(name); got != want {
			t.Errorf("Of(%q) = %q, want %q", name, got, want)
		}
	}
}
