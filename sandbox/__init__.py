"""The Django project: its entry points, and one package for each job."""

from sandbox import moved as moved
