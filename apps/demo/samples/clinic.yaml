openapi: 3.1.0
info: { title: the pet clinic, version: "1" }
paths:
  /pets:
    get:
      operationId: list-pets
      summary: Lists the pets.
      tags: [pets]
      parameters:
        - { name: species, in: query, schema: { $ref: "#/components/schemas/Species" } }
      responses:
        200:
          description: The pets.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Pet" } }
    post:
      operationId: add-pet
      summary: Registers a pet.
      tags: [pets]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Pet" }
      responses:
        201:
          description: The pet, with its id.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Pet" }
components:
  schemas:
    Species: { type: string, enum: [cat, dog] }
    Pet:
      type: object
      required: [id, name, species]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string }
        species: { $ref: "#/components/schemas/Species" }
