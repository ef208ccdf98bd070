package host

import (
	"errors"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/jlaffaye/ftp"
)

// listing is a folder's entries by name. FTP has no sure way to ask about one file.
type listing map[string]fs.FileInfo

func (s *ftpsSession) isFolder(name string) (bool, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.enter(name)
}

func (s *ftpsSession) enter(folder string) (bool, error) {
	err := s.client.ChangeDir(folder)
	if lost, is := errors.AsType[*LostError](s.explain(err)); is {
		return false, lost
	}
	return err == nil, nil
}

func (s *ftpsSession) list(folder string) ([]fs.FileInfo, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	delete(s.listings, folder)
	entries, err := s.listing(folder)
	return slices.Collect(maps.Values(entries)), err
}

func (s *ftpsSession) stat(name string) (fs.FileInfo, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	entries, err := s.listing(path.Dir(name))
	base := path.Base(name)
	if info := entries[base]; info != nil || err != nil {
		return info, err
	}
	// Some servers list no dot-files, or garble letters outside ASCII.
	if strings.HasPrefix(base, ".") || strings.ContainsFunc(base, func(r rune) bool { return r > '~' }) {
		if found, err := s.enter(name); found || err != nil {
			return ftpInfo{&ftp.Entry{Name: base, Type: ftp.EntryTypeFolder}}, err
		}
		if size, err := s.client.FileSize(name); err == nil {
			return ftpInfo{&ftp.Entry{Name: base, Size: uint64(size)}}, nil
		} else if !isReply(err) {
			return nil, s.explain(err)
		}
	}
	return nil, fs.ErrNotExist
}

// listing enters the folder, as servers take LIST's argument for a pattern.
func (s *ftpsSession) listing(folder string) (listing, error) {
	if entries, known := s.listings[folder]; known {
		return entries, nil
	}
	if found, err := s.enter(folder); err != nil {
		return nil, err
	} else if !found {
		return nil, fs.ErrNotExist
	}
	options := "-a"
	if s.client.IsTimePreciseInList() { // MLSD, which takes none
		options = ""
	}
	lines, err := s.client.List(options)
	if err != nil {
		return nil, s.explain(err)
	}
	entries := listing{}
	for _, line := range lines {
		if line.Name != "." && line.Name != ".." && !strings.Contains(line.Name, "/") {
			entries[line.Name] = ftpInfo{line}
		}
	}
	s.listings[folder] = entries
	return entries, nil
}

type ftpInfo struct{ entry *ftp.Entry }

func (i ftpInfo) Name() string       { return i.entry.Name }
func (i ftpInfo) Size() int64        { return int64(i.entry.Size) }
func (i ftpInfo) ModTime() time.Time { return i.entry.Time }
func (i ftpInfo) IsDir() bool        { return i.Mode().IsDir() }
func (i ftpInfo) Sys() any           { return nil }

func (i ftpInfo) Mode() fs.FileMode {
	return map[ftp.EntryType]fs.FileMode{ftp.EntryTypeFolder: fs.ModeDir, ftp.EntryTypeLink: fs.ModeSymlink}[i.entry.Type]
}
