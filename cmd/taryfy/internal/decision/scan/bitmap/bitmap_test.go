package bitmap

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/color"
	"os"
	"slices"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/test/scantest"
)

// tiles makes a picture of 16-pixel squares, black for each # in rows such as "#./..".
func tiles(rows string) *image.Gray {
	lines := strings.Split(rows, "/")
	picture := image.NewGray(image.Rect(0, 0, 16*len(lines[0]), 16*len(lines)))
	for i := range picture.Pix {
		if lines[i/picture.Stride/16][i%picture.Stride/16] != '#' {
			picture.Pix[i] = 255
		}
	}
	return picture
}

func expectPages(t *testing.T, file []byte, want ...string) {
	t.Helper()
	if count, err := Count(file); count != len(want) || err != nil {
		t.Fatalf("got %d pages, %v", count, err)
	}
	for i, rows := range want {
		page, err := Decode(file, i+1)
		if err != nil {
			t.Fatal(err)
		}
		var got []byte
		for y := 8; y < page.Rect.Dy(); y += 16 {
			for x := 8; x < page.Rect.Dx(); x += 16 {
				got = append(got, "#."[page.GrayAt(x, y).Y/128])
			}
			got = append(got, '/')
		}
		if string(got) != rows+"/" {
			t.Errorf("page %d is %s, want %s", i+1, got, rows)
		}
	}
}

func withOrientation(file []byte, orientation byte) []byte {
	block := "Exif\x00\x00MM\x00*\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00" + string(orientation) + "\x00\x00\x00\x00\x00\x00"
	return slices.Concat(file[:2], []byte{0xff, 0xe1, 0, byte(len(block) + 2)}, []byte(block), file[2:])
}

func TestOrientation(t *testing.T) {
	for i, want := range []string{"#../...", "..#/...", ".../..#", ".../#..", "#./../..", ".#/../..", "../../.#", "../../#."} {
		expectPages(t, withOrientation(scantest.JPEG(tiles("#../...")), byte(i+1)), want)
	}
}

func testdata(t testing.TB, name string) []byte {
	t.Helper()
	file, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// The files are two pages of tiles, as ImageMagick saves them.
func TestTIFF(t *testing.T) {
	for _, name := range []string{"group3.tif", "group4.tif", "lzw-big-endian.tif", "jpeg.tif"} {
		t.Run(name, func(t *testing.T) { expectPages(t, testdata(t, name), "#../...", ".#./..#") })
	}
	t.Run("200 by 100 dpi", func(t *testing.T) { expectPages(t, testdata(t, "fax.tif"), "#../#../.../...") })
}

func TestTransparencyIsPaper(t *testing.T) {
	picture := image.NewNRGBA(image.Rect(0, 0, 32, 16))
	picture.Set(8, 8, color.Black)
	expectPages(t, scantest.PNG(picture), "#.")
}

func TestRefusals(t *testing.T) {
	photo, pages := scantest.JPEG(tiles("#.")), scantest.TIFF(tiles("#."), tiles(".#"))
	huge := bytes.Clone(photo)
	binary.BigEndian.PutUint32(huge[bytes.Index(huge, []byte("\xff\xc0"))+5:], 7000<<16|9000)
	for want, files := range map[string][][]byte{
		"9000 × 7000 pixels, and the limit is 52 million": {huge},
		"the picture is damaged":                          {photo[:30], photo[:len(photo)-8], pages[:len(pages)-20], []byte("II*\x00")},
	} {
		for i, file := range files {
			if _, err := Decode(file, 1); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("file %d: got %v, want %q", i, err, want)
			}
		}
	}
}

func FuzzDecode(f *testing.F) {
	picture := tiles("#.")
	for _, file := range [][]byte{withOrientation(scantest.JPEG(picture), 6), scantest.PNG(picture), testdata(f, "jpeg.tif"), testdata(f, "fax.tif"), testdata(f, "group4.tif")} {
		f.Add(file)
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		all, _ := pages(file)
		for i, p := range all {
			if i > 2 || p.size.X*p.size.Y > 1<<20 {
				return
			}
			if page, err := Decode(file, i+1); err == nil && (len(page.Pix) != page.Rect.Dx()*page.Rect.Dy() || page.Rect.Empty()) {
				t.Errorf("a page of %v has %d pixels", page.Rect, len(page.Pix))
			}
		}
	})
}
