package ocr

import (
	"context"
	"encoding/binary"
	"image"
	"strings"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
)

// engine is one running copy of Tesseract, for one goroutine at a time.
type engine struct {
	bindings
	malloc, free api.Function
	tesseract    uint64
}

func recoverInto(err *error) {
	if cause := recover(); cause != nil {
		*err = failure(cause)
	}
}

func newEngine(p *program) (_ *engine, err error) {
	defer recoverInto(&err)
	e := &engine{bindings: bindings{types: map[uint32]string{}, functions: map[string]*function{}}}
	e.ctx = context.WithValue(context.Background(), bindingsKey{}, &e.bindings)
	if e.module, err = p.runtime.InstantiateModule(e.ctx, p.module, wazero.NewModuleConfig().WithName("")); err != nil {
		return nil, failure(err)
	}
	e.malloc, e.free = e.module.ExportedFunction("W"), e.module.ExportedFunction("Y")
	e.invoke(e.module.ExportedFunction("V")) // static constructors, which announce the classes
	e.started = true
	e.tesseract = e.call("OCREngine.new")
	e.order("loadModel", p.model)
	e.set("tessedit_do_invert", "0") // or each doubtful line is read again in negative
	return e, nil
}

func (e *engine) close() { _ = e.module.Close(e.ctx) }

func (e *engine) read(line *image.Gray) (words []Word, err error) {
	defer recoverInto(&err)
	const byWords, rawLine = 0, "13"
	e.load(line)
	e.set("tessedit_pageseg_mode", rawLine) // loading a picture resets it
	found := e.call("OCREngine.getTextBoxes", e.tesseract, byWords, undefined)
	for i := range e.call("vector<TextRect>.size", found) {
		e.call("vector<TextRect>.get", found, i)
		if word := e.takeWord(e.taken[0]); word.Text != "" {
			words = append(words, word)
		}
	}
	e.call("vector<TextRect>.delete", found)
	return words, nil
}

func (e *engine) load(line *image.Gray) {
	width, height := line.Rect.Dx(), line.Rect.Dy()
	e.call("OCREngine.clearImage", e.tesseract)
	picture := e.call("Image.new", uint64(width), uint64(height))
	e.call("Image.data", picture)
	pixels := bytesAt(e.module.Memory(), e.taken[1], 4*e.taken[0])
	for y := range height {
		for x, grey := range line.Pix[y*line.Stride:][:width] {
			binary.LittleEndian.PutUint32(pixels[4*(y*width+x):], uint32(grey)*0x01010100|0xff)
		}
	}
	e.check(e.call("OCREngine.loadImage", e.tesseract, picture))
	e.call("Image.delete", picture)
}

func (e *engine) takeWord(item uint64) Word {
	word := Word{
		Text:       strings.TrimSpace(e.takeString(e.call("TextRect.text", item))),
		Confidence: float64(api.DecodeF32(e.call("TextRect.confidence", item))),
	}
	e.call("TextRect.delete", item)
	return word
}

func (e *engine) set(variable, value string) { e.order("setVariable", []byte(variable), []byte(value)) }

// order calls a method of Tesseract that takes strings.
func (e *engine) order(method string, texts ...[]byte) {
	args := []uint64{e.tesseract}
	for _, text := range texts {
		size := uint64(4 + len(text))
		address := e.invoke(e.malloc, size)
		target := bytesAt(e.module.Memory(), address, size)
		binary.LittleEndian.PutUint32(target, uint32(len(text)))
		copy(target[4:], text)
		args = append(args, address)
	}
	e.check(e.call("OCREngine."+method, args...))
	for _, address := range args[1:] {
		e.invoke(e.free, address)
	}
}

func (e *engine) check(result uint64) {
	message := e.takeString(e.call("OCRResult.error", result))
	e.call("OCRResult.delete", result)
	if message != "" {
		panic(message)
	}
}

// takeString copies and frees a string: a 32-bit length, then the bytes.
func (e *engine) takeString(address uint64) string {
	memory := e.module.Memory()
	text := string(bytesAt(memory, address+4, wordAt(memory, address)))
	e.invoke(e.free, address)
	return text
}
