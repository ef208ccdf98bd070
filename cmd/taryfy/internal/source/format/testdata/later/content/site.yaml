publish_to: sftp://woda@example.org:2222/www
accessibility:
  reviewed: 2026-03-02
  address: ul. Wodna 1, 00-000 Nowinki
  phone: 85 000 00 00
  sign_language: Tłumacz nie jest dostępny.
  sign_language_en: No interpreter is available.
  other: Nic więcej.
  other_en: Nothing more.
