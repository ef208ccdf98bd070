package write

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/publish/host"
)

// examine settles which files differ, and whose they are, before anything is sent.
// A build into a folder does without it: it compares as it stages.
func (p *plan) examine() error {
	tick := p.counter(Comparing, len(p.items))
	err := p.each(len(p.items), func(i int) error {
		defer tick()
		return p.examineItem(&p.items[i])
	})
	if err != nil {
		return err
	}
	p.examined = true
	for i := range p.items {
		if it := &p.items[i]; it.foreign {
			p.foreign = append(p.foreign, it.Path)
		}
	}
	if p.foreign = append(p.foreign, p.hiddenHomePages()...); p.foreign == nil || p.DryRun {
		return nil
	}
	if slices.Sort(p.foreign); p.MayOverwrite == nil {
		return host.InTheWay(p.host.Show(p.foreign[0]))
	}
	return p.MayOverwrite(p.foreign)
}

func (p *plan) examineItem(it *item) error {
	var wanted summer
	if err := render(it, &wanted); err != nil {
		return err
	}
	if it.sum, it.changed = wanted.sum(), true; it.present == nil {
		return nil
	}
	claims := p.claimed.at(it.Path)
	if it.present.size > wanted.size && !claims.allowsSize(it.present.size) {
		it.foreign = true // with no need to fetch it
		return nil
	}
	sum, content, err := p.held(it.Path)
	if err != nil {
		return err
	}
	_, ours := claims.withSum(sum)
	if it.changed = sum != it.sum; !it.changed || ours {
		return nil
	}
	// Nothing is lost with a file that is only the beginning of the new one.
	var whole bytes.Buffer
	err = render(it, &whole)
	it.foreign = content == nil || !bytes.HasPrefix(whole.Bytes(), content)
	return err
}

func render(it *item, out io.Writer) error {
	if err := it.Render(out); err != nil {
		return fmt.Errorf("%s: %w", it.Path, err)
	}
	return nil
}

// held returns the checksum of a file on the host, and its content if that had to be read.
func (p *plan) held(name string) (sum string, content []byte, err error) {
	info := p.found[name]
	if sum, known := p.memory.recall(name, info); known {
		return sum, nil, nil
	}
	if content, err = host.Read(p.host, name, info.size); err != nil {
		return "", nil, host.CannotRead(p.host.Show(name), err)
	}
	sum = checksum(content)
	p.memory.see(name, sum, info)
	return sum, content, nil
}

// hiddenHomePages finds another website's home page, such as index.php, which a web
// server would stop showing once the site's own index.html stands beside it.
func (p *plan) hiddenHomePages() (names []string) {
	const homePage = "index.html"
	if p.MayOverwrite == nil || p.found[homePage] != nil || len(p.claimed.at(homePage)) > 0 ||
		!slices.ContainsFunc(p.items, func(it item) bool { return it.Path == homePage }) {
		return nil
	}
	entries, _ := p.host.List(".") // a folder that is yet to be made holds none
	for _, entry := range entries {
		known := []string{"index.php", "index.htm", "index.shtml", "default.aspx", "default.asp", "default.htm"}
		own := slices.ContainsFunc(p.items, func(it item) bool { return it.Path == entry.Name() })
		if slices.Contains(known, strings.ToLower(entry.Name())) && !own {
			names = append(names, entry.Name())
		}
	}
	return names
}
