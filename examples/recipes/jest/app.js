const express = require('express')
const f = require('@fieldgate/express')

const application = {
  email: f.string(f.trim(), f.email()),
  years: f.optional(f.integer(f.min(0))),
  resume: f.optional(f.file(f.maxSize('5mb'), f.mediaType(['application/pdf']))),
}

module.exports = express().post('/applications', f.validate(application), (req, res) => {
  const { email, years, resume } = req.valid
  res.status(201).json({ email, years, resume: resume && { type: resume.type, size: resume.size } })
})
