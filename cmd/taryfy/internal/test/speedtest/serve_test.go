package speedtest

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"testing"
	"time"

	"taryfy/cmd/taryfy/internal/test/sitetest"
)

// BenchmarkSave times from the saving of a tariff until serve sends its new page.
func BenchmarkSave(b *testing.B) {
	program := install(b)
	b.Run("five", func(b *testing.B) {
		source := b.TempDir()
		for _, folder := range []string{"tariffs", "content"} {
			if err := os.CopyFS(filepath.Join(source, folder), os.DirFS(filepath.Join(sitetest.Real, folder))); err != nil {
				b.Fatal(err)
			}
		}
		timeSaves(b, program, source, "szczecinek-2023")
	})
	b.Run("national", func(b *testing.B) {
		timeSaves(b, program, sitetest.National(b, sitetest.Poland), sitetest.NationalID(7))
	})
}

func timeSaves(b *testing.B, program, source, id string) {
	page, file := serve(b, program, source)+"taryfy/"+id+"/", filepath.Join(source, "tariffs", id+".yaml")
	original, err := os.ReadFile(file)
	if err != nil {
		b.Fatal(err)
	}
	var milliseconds []float64
	for b.Loop() {
		time.Sleep(300 * time.Millisecond) // nobody saves sooner
		mark, start := fmt.Appendf(nil, "Zapis%dZ", len(milliseconds)), time.Now()
		sitetest.Write(b, file, string(bytes.Replace(original, []byte("utility: "), append([]byte("utility: "), mark...), 1)))
		for !bytes.Contains(get(b, page), mark) {
			time.Sleep(5 * time.Millisecond)
		}
		milliseconds = append(milliseconds, float64(time.Since(start).Milliseconds()))
	}
	b.ReportMetric(median(milliseconds), "median-ms")
	b.ReportMetric(slices.Max(milliseconds), "worst-ms")
	b.ReportMetric(0, "ns/op")
}

func serve(b *testing.B, program, source string) (address string) {
	server := exec.CommandContext(b.Context(), program, "serve", "--source", source, "--port", "0", "--today", sitetest.Day.String())
	output, err := server.StdoutPipe()
	if err != nil || server.Start() != nil {
		b.Fatal("serve did not start: ", err)
	}
	b.Cleanup(func() { _ = server.Wait() })
	greeting, _ := bufio.NewReader(output).ReadString('\n')
	return regexp.MustCompile(`http://[\d.:]+/`).FindString(greeting)
}

func get(b *testing.B, address string) []byte {
	response, err := http.Get(address)
	if err != nil {
		b.Fatal(err)
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	if err != nil {
		b.Fatal(err)
	}
	return body
}
