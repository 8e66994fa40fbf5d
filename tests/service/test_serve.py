import socket


def test_an_unknown_path_of_the_api_is_answered_in_json(service):
    answer = service.get("/v1/nothing")
    assert (answer.status_code, answer.json()) == (404, {"field": None, "cause": "Not Found"})


def test_a_taken_port_is_named(cli, shared_db):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        finished = cli(shared_db, "serve", "--port", port)
    assert finished.status == 1
    assert f"Port {port} is taken" in finished.err
